# mdfix has its own threads and one cache, so each hook runs as a single process.
- id: mdfix-format
  name: mdfix format
  description: Format Markdown without changing how it renders
  entry: mdfix format --force-exclude
  language: node
  files: (?i)\.(md|markdown|mdown|mkd|mdx|svx|qmd|rmd|rmarkdown)$
  require_serial: true

- id: mdfix-lint
  name: mdfix lint
  description: Find broken references, anchors, links and citations in Markdown
  entry: mdfix lint --force-exclude
  language: node
  files: (?i)\.(md|markdown|mdown|mkd|mdx|svx|qmd|rmd|rmarkdown)$
  require_serial: true
