"""Build gasnb from the metadata in settings.ini."""

from configparser import ConfigParser
from pathlib import Path

from setuptools import find_packages, setup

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
    entry_points={"console_scripts": meta["console_scripts"].split()},
)
