"""The share of all places at which a change is caught, from draws of each kind."""

from mutations.sites import FORMULA, RULE, Site
from mutations.trial import Outcome

KINDS = {
    FORMULA: "formulas (operators, signs and constants of the arithmetic)",
    RULE: "rules (comparisons, thresholds, ranges of age and stand-ins for what is missing)",
}


def report_shares(sites: list[Site], outcomes: list[Outcome]) -> float:
    """Prints the share of each kind, and returns that of both, weighted by places and not by draws."""
    shares = {}
    for kind, description in KINDS.items():
        own = [outcome for outcome in outcomes if outcome.site.kind == kind]
        caught, by_error = sum(bool(found.failed) for found in own), sum(found.by_error for found in own)
        shares[kind] = caught / len(own) if own else 0
        print(
            f"{caught} of {len(own)} ({shares[kind]:.0%}) caught, {by_error} of them by an error, among"
            f" {sum(site.kind == kind for site in sites)} places in {description}"
        )
    share = sum(shares[site.kind] for site in sites) / len(sites)
    print(f"{share:.1%} of both kinds, weighted by their places")
    return share
