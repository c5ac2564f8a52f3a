import json
import os
import sys

for count, line in enumerate(sys.stdin):
    if count == int(os.environ.get("STALL_AT", -1)):
        sys.stdin.read()
        break
    design = json.loads(line)
    mass = len(design["grade"]) + design["braced"] + design["share"][0]
    print(json.dumps({"mass": mass, "sway": 20 / mass + design["route"][0], "unused": count}))
