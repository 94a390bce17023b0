@import gg.jte.Content
@param String title
@param Content head
@param Content body
<!DOCTYPE html>
<html lang="en"><head><meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<style>
* { box-sizing: border-box; -webkit-print-color-adjust: exact; print-color-adjust: exact; }
body { font: 15px/1.45 system-ui, sans-serif; color: #1c2430; background: #fff;
  max-width: 62rem; margin: 2rem auto; padding: 0 1rem; overflow-wrap: break-word; }
h1 { font-size: 1.7em; margin: 0 0 .2em; }
h2 { font-size: 1.2em; margin: 1.6em 0 .5em; border-bottom: 1px solid #d5dae1; }
h1, h2, h3 { break-after: avoid; }
table { border-collapse: collapse; font-variant-numeric: tabular-nums; }
th, td { padding: .2em .7em; text-align: right; border-bottom: 1px solid #e6e9ee; }
th:first-child, td:first-child { text-align: left; }
tr, figure, svg { break-inside: avoid; }
figure { margin: 1em 0; }
figcaption, .muted { color: #556070; font-size: .9em; }
svg { max-width: 100%; height: auto; }
@page { margin: 15mm; }
@media print { body { font-size: 10pt; margin: 0; padding: 0; max-width: none; } }
</style>
${head}
</head>
<body>
<h1>${title}</h1>
${body}
</body></html>
