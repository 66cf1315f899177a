"Signatures and docstrings as Markdown."

import ast
import re
import textwrap

# Code in Markdown: a fenced block, or a span between backticks.
CODE = r"^[ \t]*(?P<fence>`{3,}).*?^[ \t]*(?P=fence)|(?P<ticks>`+)(?:(?!\n\n).)+?(?P=ticks)"
# A section of a docstring: its heading, and the indented lines under it.
SECTION = re.compile(r"^(?P<heading>Args|Attributes|Raises|Returns|Yields):\n(?P<body>(?:\n*    .*)+)", re.MULTILINE)
ENTRY_NAME = re.compile(r"\A(\*{0,2}[\w.]+):")
LINE_WIDTH = 100  # characters that fit across a reference entry


def annotation_of(node: ast.expr | None) -> str:
    "A type as it is written, less the quotes around a forward reference."
    if node is None:
        return "None"
    if isinstance(node, ast.Constant) and isinstance(node.value, str):
        return node.value
    return ast.unparse(node)


def _parameter(argument: ast.arg, default: ast.expr | None = None) -> str:
    text = argument.arg
    if argument.annotation is not None:
        text += f": {annotation_of(argument.annotation)}"
    if default is not None:
        text += f" = {ast.unparse(default)}"
    return text


def parameters_of(function: ast.FunctionDef) -> list[str]:
    "What stands between the commas of a signature, but for `self` and `cls`."
    arguments = function.args
    positional = arguments.posonlyargs + arguments.args
    no_defaults = [None] * (len(positional) - len(arguments.defaults))
    parts = list(map(_parameter, positional, [*no_defaults, *arguments.defaults]))
    if arguments.posonlyargs:
        parts.insert(len(arguments.posonlyargs), "/")
    if arguments.vararg:
        parts.append(f"*{_parameter(arguments.vararg)}")
    elif arguments.kwonlyargs:
        parts.append("*")
    parts += map(_parameter, arguments.kwonlyargs, arguments.kw_defaults)
    if arguments.kwarg:
        parts.append(f"**{_parameter(arguments.kwarg)}")
    return [part for part in parts if part not in ("self", "cls")]


def laid_out(name: str, parameters: list[str], ending: str = "") -> str:
    "A signature on one line if it fits, and otherwise with a line for each parameter."
    one_line = f"{name}({', '.join(parameters)}){ending}"
    if len(one_line) <= LINE_WIDTH or not parameters:
        return one_line
    lines = "".join(f"    {parameter},\n" for parameter in parameters)
    return f"{name}(\n{lines}){ending}"


def _list_item(entry: str, named: bool) -> str:
    "An entry of a docstring's section as an item of a list. The name that it starts with, if `named`, is set as code."
    first_line, _, rest = entry.strip().partition("\n")
    if named:
        first_line = ENTRY_NAME.sub(r"`\1`:", first_line)
    continuation = textwrap.indent(textwrap.dedent(rest), "  ")
    return f"- {first_line}\n{continuation}".rstrip()


def _section_as_list(section: re.Match[str]) -> str:
    heading = section["heading"]
    body = textwrap.dedent(section["body"]).strip()
    if heading in ("Returns", "Yields"):
        items = [_list_item(body, named=False)]
    else:
        entries = re.split(r"\n(?=\S)", body)  # an entry runs on over the lines that are indented further
        items = [_list_item(entry, named=True) for entry in entries]
    return f"\n**{heading}**\n\n" + "\n".join(items) + "\n"


def as_markdown(docstring: str) -> str:
    "A docstring as Markdown. Google-style sections become lists, and outside code `<` cannot open a tag."
    text = SECTION.sub(_section_as_list, docstring)
    code_or_bracket = re.compile(f"{CODE}|(?P<bracket><)", re.DOTALL | re.MULTILINE)
    return code_or_bracket.sub(lambda match: "&lt;" if match["bracket"] else match[0], text).strip()


def documented(declaration: str, docstring: str | None) -> str:
    return f"```python\n{declaration}\n```\n\n{as_markdown(docstring or '')}".rstrip()


def boxed(entry: str) -> str:
    return f'<div class="api">\n\n{entry}\n\n</div>'


def _decorated(function: ast.FunctionDef, word: str) -> bool:
    "Whether the name of one of its decorators ends in `word`, as `cached_property` does in `property`."
    return any(ast.unparse(decorator).endswith(word) for decorator in function.decorator_list)


def _public_functions(body: list[ast.stmt]) -> list[ast.FunctionDef]:
    functions = [node for node in body if isinstance(node, ast.FunctionDef)]
    return [node for node in functions if not node.name.startswith("_") and not _decorated(node, "overload")]


def function_entry(function: ast.FunctionDef, name: str) -> str:
    signature = laid_out(name, parameters_of(function), ending=f" -> {annotation_of(function.returns)}")
    return documented(signature, ast.get_docstring(function))


def _class_declaration(node: ast.ClassDef) -> str:
    "The class with its constructor's parameters, its fields, and its properties with their docstrings as comments."
    heading = f"class {node.name}"
    members = []
    for item in node.body:
        if isinstance(item, ast.FunctionDef) and item.name == "__init__":
            heading = laid_out(heading, parameters_of(item))
        elif isinstance(item, ast.AnnAssign) and not ast.unparse(item.target).startswith("_"):
            members.append(ast.unparse(item))
    for function in _public_functions(node.body):
        if _decorated(function, "property"):
            members.append(f"{function.name}: {annotation_of(function.returns)}")
            members += [f"    # {line}".rstrip() for line in (ast.get_docstring(function) or "").splitlines()]
    return "\n".join([heading, *(f"    {member}" for member in members)])


def _class_entry(node: ast.ClassDef) -> str:
    "The class, followed by each of its methods."
    parts = [documented(_class_declaration(node), ast.get_docstring(node))]
    for function in _public_functions(node.body):
        if not _decorated(function, "property"):
            parts.append(function_entry(function, f"{node.name}.{function.name}"))
    return "\n\n".join(parts)


def definitions(code: str) -> str:
    "Markdown for the signatures and docstrings of the public definitions in `code`."
    body = ast.parse(code).body
    functions = _public_functions(body)
    entries = []
    for node in body:
        if isinstance(node, ast.FunctionDef) and node in functions:
            entries.append(function_entry(node, node.name))
        elif isinstance(node, ast.ClassDef) and not node.name.startswith("_"):
            entries.append(_class_entry(node))
    return "\n\n".join(map(boxed, entries))
