"""The results of a replay as JUnit XML, which CI servers read."""

from collections.abc import Sequence
from typing import NamedTuple
from xml.etree.ElementTree import Element, SubElement, indent, tostring


class Result(NamedTuple):
    """Its texts hold no control character, since XML could not."""

    name: str
    seconds: float
    failure: str | None


def report(results: Sequence[Result]) -> bytes:
    totals = {
        "tests": str(len(results)),
        "failures": str(sum(result.failure is not None for result in results)),
        "errors": "0",
        "time": f"{sum(result.seconds for result in results):.3f}",
    }
    root = Element("testsuites", totals)
    suite = SubElement(root, "testsuite", totals, name="scs replay")
    for name, seconds, failure in results:
        case = SubElement(suite, "testcase", classname="replay", name=name, time=f"{seconds:.3f}")
        if failure is not None:
            SubElement(case, "failure", message=failure.partition("\n")[0]).text = failure
    indent(root)
    return bytes(tostring(root, encoding="utf-8", xml_declaration=True)) + b"\n"
