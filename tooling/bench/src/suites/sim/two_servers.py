"""The same model as scenario.yaml in plain SimPy: one process for each request, and no metric but latency."""

import json
import random
import sys

import simpy

DURATION = int(sys.argv[1])
USERS, PER_MINUTE, WINDOW, LOSS = 400, 20, 60, 0.01

random.seed(1)
env = simpy.Environment()
servers = [(simpy.Resource(env, 1), simpy.Container(env, 2048, 2048)) for _ in range(2)]
latencies = []
turn = 0


def request():
    global turn
    start = env.now
    for mean in (0.003, 0.002):
        if random.random() < LOSS:
            return
        yield env.timeout(random.expovariate(1 / mean))
    core, ram = servers[turn]
    turn = 1 - turn
    if random.random() < LOSS:
        return
    yield env.timeout(random.expovariate(1 / 0.002))
    yield ram.get(128)
    with core.request() as granted:
        yield granted
        yield env.timeout(0.002)
    yield env.timeout(0.012)
    ram.put(128)
    if random.random() < LOSS:
        return
    yield env.timeout(random.expovariate(1 / 0.003))
    latencies.append(env.now - start)


def arrivals():
    while True:
        # At 400 users the normal curve is as good as a Poisson count, which the standard library lacks.
        rate = random.gauss(USERS, USERS**0.5) * PER_MINUTE / 60
        end = env.now + WINDOW
        while env.now + (gap := random.expovariate(rate)) < end:
            yield env.timeout(gap)
            env.process(request())
        yield env.timeout(end - env.now)


env.process(arrivals())
env.run(until=DURATION)
print(json.dumps({"completed": len(latencies), "latency": {"mean": sum(latencies) / len(latencies)}}))
