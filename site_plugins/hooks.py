"""The MkDocs hooks. They only call the extensions and plain functions beside them."""

import os
from functools import cache
from pathlib import Path

from mkdocs.config.defaults import MkDocsConfig
from mkdocs.exceptions import PluginError
from mkdocs.structure.files import File, Files
from mkdocs.structure.pages import Page
from pathspec import GitIgnoreSpec

from site_plugins import BookError, contents, offline, theme, typesetting
from site_plugins.assets import Assets
from site_plugins.embeds import Embeds
from site_plugins.spacing import NoBreaks

embeds = Embeds()
addresses: list[str] = []
commands: list[str] = []


def _only() -> list[str]:
    """BOOK_ONLY, such as "springs/compression.md", limits a preview to some pages."""
    return os.environ.get("BOOK_ONLY", "").split()


def _offline() -> bool:
    """A preview that reloads as it is edited must not be cached."""
    return "serve" not in commands


@cache
def _assets() -> Assets:
    """BOOK_STATIC leaves Python out, for a quick look at the pages."""
    return Assets(python=not os.environ.get("BOOK_STATIC"))


def on_startup(command: str, dirty: bool) -> None:
    commands.append(command)


def on_config(config: MkDocsConfig) -> None:
    embeds.makers.clear()
    _assets.cache_clear()
    config.markdown_extensions += [embeds, NoBreaks(), typesetting.katex_extension()]  # type: ignore[list-item]
    if _only():
        config.exclude_docs = GitIgnoreSpec.from_lines(["*.md", *(f"!/{page}" for page in _only())])
    else:
        config.nav = contents.navigation(contents.parts(Path(config.docs_dir)))


def on_files(files: Files, config: MkDocsConfig) -> None:
    for page in (page for part in contents.parts(Path(config.docs_dir)) for page in part.pages):
        if not files.get_file_from_path(page.path) and (not _only() or page.path in _only()):
            files.append(File.generated(config, page.path, content="\n".join(page.lines)))
    addresses[:] = [file.url.removeprefix("./") for file in files.documentation_pages()]


def on_page_markdown(markdown: str, page: Page, config: MkDocsConfig, files: Files) -> None:
    embeds.root = "../" * page.url.count("/")


def _finish(html: str, root: str) -> str:
    html = typesetting.typeset_page(embeds.expand(theme.adapt(html)))
    html = html.replace("<article ", f'<article data-app="{_assets().app}" ', 1)
    return html.replace("</head>", _assets().head(html, root, addresses, _offline()) + "</head>", 1)


def on_post_page(output: str, page: Page, config: MkDocsConfig) -> str:
    try:
        return _finish(output, "../" * page.url.count("/"))
    except BookError as error:
        raise PluginError(f"{page.file.src_uri}: {error}") from error


def on_post_build(config: MkDocsConfig) -> None:
    _assets().write(Path(config.site_dir))
    if _offline() and not os.environ.get("BOOK_STATIC"):
        offline.write_service_worker(Path(config.site_dir))
