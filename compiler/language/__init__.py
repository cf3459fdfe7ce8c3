"""The front end: rule files to a typed `RuleSet`. Each stage imports only the stages before it.

wordings.py     advice that several hints share
syntax/         expression text to a syntax tree
loading/        YAML files, `extends`, overrides, and the names that each file declares
typecheck/      syntax trees to typed rules
lints.py        warnings about typed rules
composition.py  `load_rules`, which runs the stages
"""

from .composition import built_in_packs, load_rules
from .loading.discovery import rule_sources
from .loading.files import RuleText, pack_names, rule_file_schema

__all__ = [
    "RuleText",
    "built_in_packs",
    "load_rules",
    "pack_names",
    "rule_file_schema",
    "rule_sources",
]
