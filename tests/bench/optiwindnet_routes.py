"""Route farms with OptiWindNet, for cables.py. Usage: optiwindnet_routes.py SECONDS < tasks.json"""

import json
import sys

import numpy as np
from optiwindnet.api import EWRouter, HGSRouter, WindFarmNetwork


def cables_of(graph):
    """In the judge's form. Substations have negative numbers, and a bend is a node that copies a vertex."""
    turbines, substations = graph.graph["T"], graph.graph["R"]
    vertices, originals = graph.graph["VertexC"], graph.graph.get("fnT")
    cables = []
    waiting = [(root, root, None, []) for root in range(-substations, 0)]
    while waiting:
        node, upstream, previous, bends = waiting.pop()
        if node >= turbines:
            bends = [vertices[originals[node]].tolist(), *bends]
        elif node >= 0:
            to = f"T{upstream}" if upstream >= 0 else f"S{upstream + substations}"
            cables.append({"from": f"T{node}", "to": to, "bends": bends})
            upstream, bends = node, []
        waiting += [(other, upstream, node, bends) for other in graph[node] if other != previous]
    return cables


def route(task, router):
    farm = task["instance"]
    network = WindFarmNetwork(
        cables=task["capacity"],
        turbinesC=np.array(farm["turbines"]),
        substationsC=np.array(farm["substations"]),
        borderC=np.array(farm["boundary"]),
        obstacleC_=[np.array(ring) for ring in farm["obstacles"]],
    )
    network.optimize(router=router)
    return cables_of(network.G)


if __name__ == "__main__":
    routers = {"ew": EWRouter(), "hgs": HGSRouter(time_limit=float(sys.argv[1]), seed=1)}
    print(
        json.dumps(
            [{key: route(task, router) for key, router in routers.items()} for task in json.load(sys.stdin)]
        )
    )
