import type { Generator } from "../site";
import { astro } from "./astro";
import { bookdown } from "./bookdown";
import { docusaurus } from "./docusaurus";
import { hexo } from "./hexo";
import { hugo } from "./hugo";
import { jekyll } from "./jekyll";
import { jupyterBook } from "./jupyter-book";
import { marp } from "./marp";
import { mdbook } from "./mdbook";
import { mkdocs } from "./mkdocs";
import { obsidian } from "./obsidian";
import { other } from "./other";
import { quarto } from "./quarto";
import { slidev } from "./slidev";
import { sphinx } from "./sphinx";
import { vitepress } from "./vitepress";

/** Every generator, by the name that `markers.ts` knows it by. */
export const GENERATORS = {
  astro,
  bookdown,
  docusaurus,
  hexo,
  hugo,
  jekyll,
  jupyterBook,
  marp,
  mdbook,
  mkdocs,
  obsidian,
  other,
  quarto,
  slidev,
  sphinx,
  vitepress,
} satisfies Record<string, Generator>;
