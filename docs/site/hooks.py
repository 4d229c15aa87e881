"""What MkDocs needs to turn the plain pages into a site that works from disk."""

import json
import posixpath
import re
import shutil
from pathlib import Path
from typing import Any

from mkdocs.exceptions import PluginError
from mkdocs.structure.files import File
from mkdocs.utils import get_relative_url

DOCS = Path(__file__).resolve().parents[1]
ROOT = DOCS.parent
WRITTEN = ROOT / "build" / "docs-work"
EXAMPLE_LINK = re.compile(r"\]\((?:\.\./)+(examples/[^)#]+)\)")
FORMULA = re.compile(r"^> [^`\n]*$", re.MULTILINE)
POWER = re.compile(r"\^(?:\(([^()]*)\)|([−-]?[\w∞]+))")
INDEX = re.compile(r"_(?:\(([^()]*)\)|(−?\w))")

TRY_IT = """---
hide: [toc]
---
# Try it

The library runs in your browser. [The calculator](calculator.md) has the syntax, and this page also opens
<a href="web/index.html#mode=functions">on its own</a>.

<iframe src="web/index.html#mode=functions" title="The calculator" allow="clipboard-write"></iframe>
"""


def title_of(page: Path) -> str:
    """Its heading, unless that is a header's name."""
    heading = page.read_text(encoding="utf-8").partition("\n")[0].lstrip("# ")
    return page.stem.capitalize() if heading.startswith("`<") else heading.replace("`", "")


def expanded(entry: Any) -> Any:
    if isinstance(entry, list):
        return [expanded(item) for item in entry]
    if isinstance(entry, dict):
        return {title: expanded(item) for title, item in entry.items()}
    if "*" in entry:
        return [{title_of(page): page.relative_to(DOCS).as_posix()} for page in sorted(DOCS.glob(entry))]
    return entry


def on_config(config: Any) -> None:
    config["nav"] = expanded(config["nav"])
    listed = json.dumps(config["nav"])
    for page in DOCS.rglob("*.md"):
        if f'"{page.relative_to(DOCS).as_posix()}"' not in listed:
            raise PluginError(f"{page} is not in the nav of mkdocs.yml")


def listing(example: str) -> str:
    """A page with an example's source, or with each in its folder."""
    path = ROOT / example
    sources = sorted(path.glob("*.cpp")) if path.is_dir() else [path]
    return f"# {example}\n" + "".join(
        f"\n## {source.name}\n\n```cpp\n{source.read_text(encoding='utf-8')}```\n"
        f"\n```text\n{source.with_suffix('.txt').read_text(encoding='utf-8')}```\n" for source in sources)


def on_files(files: Any, config: Any) -> None:
    for file in list(files):
        if file.src_uri.startswith("site/") and not file.src_uri.endswith((".css", ".svg")):
            files.remove(file)
    examples = {example for page in DOCS.rglob("*.md")
                for example in EXAMPLE_LINK.findall(page.read_text(encoding="utf-8"))}
    pages = {"try.md": TRY_IT, **{f"{example}.md": listing(example) for example in sorted(examples)}}
    for name, text in pages.items():
        (WRITTEN / name).parent.mkdir(parents=True, exist_ok=True)
        (WRITTEN / name).write_text(text, encoding="utf-8")
        files.append(File(name, str(WRITTEN), config["site_dir"], use_directory_urls=False))


def on_page_markdown(markdown: str, page: Any, **_: Any) -> str:
    folder = posixpath.dirname(page.file.src_uri) or "."
    markdown = FORMULA.sub(lambda line: POWER.sub(r"<sup>\1\2</sup>", line[0]), markdown)
    markdown = FORMULA.sub(lambda line: INDEX.sub(r"<sub>\1\2</sub>", line[0]), markdown)
    return EXAMPLE_LINK.sub(lambda link: f"]({posixpath.relpath(link[1], folder)}.md)", markdown)


def on_post_page(html: str, page: Any, **_: Any) -> str:
    mark = '<script id="__config"'
    script = get_relative_url("search/embedded.js", page.url)
    return html.replace(mark, f'<script src="{script}"></script>{mark}')


def on_post_build(config: Any) -> None:
    site = Path(config["site_dir"])
    shutil.copytree(ROOT / "build" / "web", site / "web")
    # A page on disk may fetch neither the search's index nor its worker, so a plain script hands both over.
    index = (site / "search" / "search_index.json").read_text(encoding="utf-8")
    worker = next(site.glob("assets/javascripts/workers/search.*.min.js")).read_text(encoding="utf-8")
    (site / "search" / "embedded.js").write_text(
        f"__search = {{index: Promise.resolve({index}),\n"
        f"worker: URL.createObjectURL(new Blob([{json.dumps(worker)}]))}};\n", encoding="utf-8")
