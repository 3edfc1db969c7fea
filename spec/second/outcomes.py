"""§1. Outcomes."""


class Fault(Exception):
    """An outcome other than verified, and the reason for it."""


def well_formed(condition: object, reason: str) -> None:
    if not condition:
        raise Fault("malformed", reason)


def must(condition: object, reason: str) -> None:
    if not condition:
        raise Fault("wrong", reason)


def known(condition: object, what: object) -> None:
    if not condition:
        raise Fault("unsupported", f"{what!a:.40} is unknown at this place")
