"""The commands that a designer waits for, each as a whole process."""
import json
import shutil

from .measure import EXAMPLES, LAUNCHER, RUNS, Cost, Row, beside, median, process, within

RULE_FAILED = 1


def checked(*paths, program=LAUNCHER):
    return process(program, "check", *paths, "--json", allowed=(0, RULE_FAILED))


def spread(costs):
    return f"{min(cost.seconds for cost in costs):.1f} to {max(cost.seconds for cost in costs):.1f} s"


def check(given, scratch):
    # The two builds take turns, so that both meet the same load on the machine.
    pairs = [(checked(part), given.before and checked(part, program=given.before)) for part in given.castings]
    ours, theirs = zip(*pairs)
    work = f"`check`, the median of {len(ours)} parts ({spread(ours)})"
    yield beside(work, median(ours), "The earlier build", median(theirs), 3) if given.before else Row(work, median(ours), "", True)
    yield within(f"`check` of {given.small.name}", median(checked(given.small) for _ in range(2 * RUNS - 1)), 1.5)
    for part in given.castings:
        shutil.copy(part, scratch)
    singly = Cost(sum(cost.seconds for cost in ours), max(cost.megabytes for cost in ours), "")
    yield beside("`check` of their folder", checked(scratch), "One at a time", singly, 1)


def die(given, scratch):
    costs = [process(LAUNCHER, "die", part, "--json", f"--stl={scratch}/die.stl") for part in given.castings]
    yield within(f"`die` with its STL files, the median of {len(costs)} parts ({spread(costs)})", median(costs), 5)


def flow(given, scratch):
    if given.flow_case:
        case = json.loads((given.flow_case / "case.json").read_text())
        ours = median(process(LAUNCHER, "flow", given.flow_case / "part.stl", "--json", "--ideal", f"--speed={case['speedMps']}",
                              f"--voxel={case['cellMm']}", *(f"--gate={gate}" for gate in case["gates"])) for _ in range(RUNS))
        ratio = case["cpuSeconds"] / ours.seconds
        yield Row(f"`flow --ideal`, {case['cells']:,} cells", ours, "20×", ratio >= 20, f"OpenFOAM: {case['cpuSeconds']:.0f} s", f"{ratio:.1f}×")


def design(given, scratch):
    yield within("`design` of the example housing", process(LAUNCHER, "design", EXAMPLES / "housing.step", "--json"), 60)
