# A shop's API: two servers behind a balancer, with a slow link and then an outage. Times are seconds, memory is MB.
rqs_input:
  id: shoppers
  avg_active_users: { mean: 600 }
  avg_request_per_minute_per_user: { mean: 15 }
  user_sampling_window: 10

topology_graph:
  nodes:
    client: { id: browser }
    load_balancer: { id: balancer, algorithms: least_outstanding }
    servers:
      - id: api-1
        server_resources: &small { cpu_cores: 1, ram_mb: 1024 }
        endpoints: &shop
          - endpoint_name: /products
            probability: 0.8
            steps:
              - { kind: initial_parsing, step_operation: { cpu_time: { mean: 0.005, distribution: exponential } } }
              - { kind: ram, step_operation: { necessary_ram: 16 } }
              - { kind: io_cache, step_operation: { io_waiting_time: 0.003 } }
          - endpoint_name: /checkout
            probability: 0.2
            steps:
              - { kind: cpu_bound_operation, step_operation: { cpu_time: 0.016 } }
              - { kind: ram, step_operation: { necessary_ram: 48 } }
              - { kind: io_db, step_operation: { io_waiting_time: { mean: 0.04, sd: 0.02, distribution: log_normal } } }
      - { id: api-2, server_resources: *small, endpoints: *shop }

  edges:
    - { id: open, source: shoppers, target: browser, latency: 0, dropout_rate: 0 }
    - {
        id: internet,
        source: browser,
        target: balancer,
        latency: &far { mean: 0.012, distribution: exponential },
        dropout_rate: 0.002,
      }
    - { id: to-api-1, source: balancer, target: api-1, latency: 0.001, dropout_rate: 0 }
    - { id: to-api-2, source: balancer, target: api-2, latency: 0.001, dropout_rate: 0 }
    - { id: from-api-1, source: api-1, target: browser, latency: *far, dropout_rate: 0.002 }
    - { id: from-api-2, source: api-2, target: browser, latency: *far, dropout_rate: 0.002 }

sim_settings: { total_simulation_time: 600 }

events:
  - event_id: slow-internet
    target_id: internet
    start: { kind: network_spike_start, t_start: 120, spike_s: 0.25 }
    end: { kind: network_spike_end, t_end: 180 }
  - event_id: deploy
    target_id: api-2
    start: { kind: server_down, t_start: 360 }
    end: { kind: server_up, t_end: 400 }
