/** The part of highlight.js that the gallery needs. The build bundles it as `dist/highlighter.js`. */
import highlighter from 'highlight.js/lib/core'
import css from 'highlight.js/lib/languages/css'
import javascript from 'highlight.js/lib/languages/javascript'
import xml from 'highlight.js/lib/languages/xml'

highlighter.registerLanguage('css', css)
highlighter.registerLanguage('javascript', javascript)
highlighter.registerLanguage('html', xml)

for (const code of document.querySelectorAll('pre > code')) highlighter.highlightElement(code)
