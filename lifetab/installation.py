"""Where the dbt project is: the root of a checkout, or lifetab/project in an installed wheel."""

import re
from pathlib import Path

PACKAGE = Path(__file__).resolve().parent


def project_folder() -> Path:
    checkout = PACKAGE.parent
    if (checkout / "dbt_project.yml").is_file() and (checkout / "models" / "inputs").is_dir():
        return checkout
    return PACKAGE / "project"


def product_version() -> str:
    definition = (project_folder() / "dbt_project.yml").read_text(encoding="utf-8")
    return re.findall(r"^version: *\"?([^\"\s]+)", definition, re.MULTILINE)[0]
