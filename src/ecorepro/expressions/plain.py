"""Write an arithmetic tree as ASCII text that has every `*`, and that reads back as the same tree."""

from ecorepro.expressions.tree import PI, Node

_SUM, _PRODUCT, _SIGNED, _POWER, _ATOM = range(5)
_BINDING = {"+": _SUM, "-": _SUM, "*": _PRODUCT, "/": _PRODUCT, "neg": _SIGNED, "^": _POWER}


def plain_text(tree: Node, name_pi: bool = False) -> str:
    """With `name_pi`, π is written `pi` and not as its digits, which is for readers only."""

    def text(node: Node, least_binding: int = _SUM) -> str:
        return bare(node) if _BINDING.get(node.op, _ATOM) >= least_binding else f"({bare(node)})"

    def bare(node: Node) -> str:
        match node.op, node.args:
            case _, ():
                return "pi" if name_pi and node == PI else node.text
            case "neg", (operand,):
                return "-" + text(operand, _POWER)
            case "^", (base, exponent):
                return f"{text(base, _ATOM)}^{text(exponent, _ATOM)}"
            case "+" | "-", (left, right):
                return f"{text(left)} {node.op} {text(right, _PRODUCT)}"
            case "*" | "/", (left, right):
                return f"{text(left, _PRODUCT)}{node.op}{text(right, _POWER)}"
        return f"{node.text or node.op}({', '.join(map(text, node.args))})"

    return text(tree)
