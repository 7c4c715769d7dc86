"""Has dbt compile the plan while the wheel is built, so that an installed lifetab need not start dbt."""

import os
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class PlanHook(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        # A checkout compiles its own plan, whenever its models change.
        if version == "editable":
            return
        sys.path.insert(0, self.root)
        from lifetab.plan.cache import SHIPPED_FOLDER, plan_name
        from lifetab.plan.compiling import compile_plan

        self.scratch = TemporaryDirectory(prefix="lifetab-", ignore_cleanup_errors=True)
        project, scratch = Path(self.root), Path(self.scratch.name)
        if sys.version_info >= (3, 14):
            _override_packages(project / "requirements-overrides.txt", scratch / "overrides")
        plan = scratch / plan_name(project)
        plan.write_bytes(compile_plan(project, scratch).archive)
        build_data["force_include"][str(plan)] = f"lifetab/project/{SHIPPED_FOLDER}/{plan.name}"


def _override_packages(requirements: Path, folder: Path) -> None:
    """For dbt's process alone."""
    install = ["install", "--quiet", "--no-deps", "--target", str(folder), "--requirement", str(requirements)]
    subprocess.run([sys.executable, "-m", "pip", *install], check=True)
    os.environ["PYTHONPATH"] = os.pathsep.join(filter(None, [str(folder), os.environ.get("PYTHONPATH")]))
