# Answers each line of standard input, a JSON string of Markdown, with a line that holds Jekyll's HTML for it.
require "json"
require "kramdown"
require "kramdown-parser-gfm"
require "liquid"

$stdout.sync = true
$stdin.set_encoding("UTF-8").each_line do |line|
  markdown = Liquid::Template.parse(JSON.parse(line)).render("a" => "word")
  puts JSON.generate(Kramdown::Document.new(markdown, input: "GFM", hard_wrap: false, syntax_highlighter: nil).to_html)
rescue Liquid::Error, NoMethodError # kramdown fails on an empty note.
  puts "null"
end
