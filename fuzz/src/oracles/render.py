"""Answers each line of standard input, a JSON string of Markdown, with a line that holds its HTML."""
import ctypes
import ctypes.util
import json
import re
import signal
import sys


def cmark_gfm():
    """Calls the library, because starting the command for each text takes longer than all else."""
    core = ctypes.CDLL(ctypes.util.find_library("cmark-gfm"), ctypes.RTLD_GLOBAL)
    ctypes.CDLL(ctypes.util.find_library("cmark-gfm-extensions")).cmark_gfm_core_extensions_ensure_registered()
    pointer = ctypes.c_void_p
    for name in ["parser_new", "find_syntax_extension", "parser_finish", "parser_get_syntax_extensions", "render_html"]:
        getattr(core, f"cmark_{name}").restype = pointer
    footnotes_and_raw_html = 1 << 13 | 1 << 17

    def render(text):
        parser = pointer(core.cmark_parser_new(footnotes_and_raw_html))
        for name in [b"table", b"strikethrough", b"autolink", b"tasklist"]:
            core.cmark_parser_attach_syntax_extension(parser, pointer(core.cmark_find_syntax_extension(name)))
        data = text.encode("utf-8", "replace")
        core.cmark_parser_feed(parser, data, ctypes.c_size_t(len(data)))
        tree = pointer(core.cmark_parser_finish(parser))
        extensions = pointer(core.cmark_parser_get_syntax_extensions(parser))
        html = ctypes.string_at(core.cmark_render_html(tree, footnotes_and_raw_html, extensions))
        core.cmark_node_free(tree)
        core.cmark_parser_free(parser)
        return html.decode("utf-8", "replace")

    return render


def python_markdown():
    import markdown

    names = "extra admonition pymdownx.details pymdownx.superfences pymdownx.tabbed pymdownx.tasklist".split()
    return lambda text: markdown.markdown(text, extensions=names)


def myst_parser():
    from docutils.core import publish_string
    from myst_parser.parsers.docutils_ import Parser

    settings = {
        "myst_enable_extensions": "attrs_block colon_fence deflist dollarmath fieldlist strikethrough tasklist".split(),
        "myst_highlight_code_blocks": False,
        "embed_stylesheet": False,
        "output_encoding": "unicode",
        "report_level": 5,
        "halt_level": 5,
        "strip_comments": True,
        "math_output": "MathJax none",
    }

    def render(text):
        page = publish_string(text, parser=Parser(), writer="html5", settings_overrides=settings)
        # Warnings name their line, and one in a heading gets into its id.
        return re.sub(r"(?<=, line )\d+|(?<=string-)\d+", "", page[page.index("<body") :])

    return render


def give_up(*_):
    """Python-Markdown never finishes some texts."""
    raise TimeoutError


signal.signal(signal.SIGALRM, give_up)
render = {"cmark-gfm": cmark_gfm, "python-markdown": python_markdown, "myst-parser": myst_parser}[sys.argv[1]]()
for line in sys.stdin:
    try:
        signal.alarm(10)
        answer = render(json.loads(line))
    except Exception:
        answer = None
    signal.alarm(0)
    print(json.dumps(answer), flush=True)
