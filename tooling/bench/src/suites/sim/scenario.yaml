# 133 requests a second over two servers. The suite appends the run's length.
rqs_input: { id: users, avg_active_users: { mean: 400 }, avg_request_per_minute_per_user: { mean: 20 } }
topology_graph:
  nodes:
    client: { id: client }
    load_balancer: { id: lb }
    servers:
      - id: a
        server_resources: &resources { cpu_cores: 1, ram_mb: 2048 }
        endpoints: &endpoints
          - endpoint_name: /
            steps:
              - { kind: initial_parsing, step_operation: { cpu_time: 0.002 } }
              - { kind: ram, step_operation: { necessary_ram: 128 } }
              - { kind: io_wait, step_operation: { io_waiting_time: 0.012 } }
      - { id: b, server_resources: *resources, endpoints: *endpoints }
  edges:
    - { id: in, source: users, target: client, latency: &far { mean: 0.003, distribution: exponential } }
    - { id: up, source: client, target: lb, latency: &near { mean: 0.002, distribution: exponential } }
    - { id: to-a, source: lb, target: a, latency: *near }
    - { id: to-b, source: lb, target: b, latency: *near }
    - { id: from-a, source: a, target: client, latency: *far }
    - { id: from-b, source: b, target: client, latency: *far }
