"""Build gasnb from the metadata in settings.ini."""

import sys
from configparser import ConfigParser
from pathlib import Path

from setuptools import find_packages, setup
from setuptools.command.build_py import build_py


class BuildWithCourse(build_py):
    "Put the course's notebooks into the wheel. An editable install reads them from nbs/."

    def run(self):
        super().run()
        if self.editable_mode:
            return
        sys.path.insert(0, str(Path(__file__).resolve().parent))
        from gasnb.course.pages import PACKED, pack

        pack(Path("nbs"), Path(self.build_lib, "gasnb", "course", PACKED))


config = ConfigParser(default_section="")
config.read("settings.ini", encoding="utf-8")
meta = config["DEFAULT"]

setup(
    version=meta["version"],
    description=meta["description"],
    author=meta["author"],
    license=meta["license"],
    long_description=Path("README.md").read_text(encoding="utf-8"),
    long_description_content_type="text/markdown",
    packages=[*find_packages(include=["gasnb", "gasnb.*"]), "gasnb.data"],
    package_data={"gasnb.data": ["*.gz"]},
    install_requires=meta["requirements"].split(),
    extras_require={name: needs.split() for name, needs in config["extras"].items()},
    cmdclass={"build_py": BuildWithCourse},
    entry_points={"console_scripts": meta["console_scripts"].split()},
)
