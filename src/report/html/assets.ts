export const STYLE = `
:root{color-scheme:light dark;--page:#f6f7f9;--card:#fff;--text:#1c2128;--dim:#5d6673;--line:#d9dde3;--code:#f1f3f5;
--error:#c62828;--warning:#946200;--info:#1f63b8;--ok:#1d7a3a}
@media(prefers-color-scheme:dark){:root{--page:#14171c;--card:#1d2128;--text:#e4e7eb;--dim:#9aa4b2;--line:#333a45;
--code:#14171c;--error:#ff7b72;--warning:#e3b341;--info:#79b8ff;--ok:#56d364}}
*{box-sizing:border-box}[hidden]{display:none!important}
body{margin:0 auto;max-width:72rem;padding:1.5rem;background:var(--page);color:var(--text);
font:15px/1.45 system-ui,sans-serif;overflow-wrap:anywhere}
h1{font-size:1.5rem;margin:0}h3{font-size:1rem;margin:0}p{margin:.25rem 0}
code,samp,pre{font:13px/1.5 ui-monospace,Consolas,"DejaVu Sans Mono",monospace}
.dim{color:var(--dim)}.error{--tint:var(--error)}.warning{--tint:var(--warning)}.info{--tint:var(--info)}.ok{--tint:var(--ok)}
details{margin:.75rem 0}summary{cursor:pointer;font-weight:600}details ul{margin:.25rem 0}
.matrix{max-height:19rem;overflow:auto;margin-top:.5rem;border:1px solid var(--line);border-radius:6px;background:var(--card)}
table{border-collapse:collapse;width:100%;white-space:nowrap}
th,td{padding:.2rem .75rem;border-bottom:1px solid var(--line);text-align:left;font-weight:400}
th{position:sticky;left:0;max-width:22rem;overflow:hidden;text-overflow:ellipsis;background:var(--card)}
thead th{top:0;left:auto;z-index:1;font-weight:600}thead th:first-child{left:0;z-index:2}
td button{all:unset;cursor:pointer;color:var(--tint)}td button:hover,td button:focus-visible{text-decoration:underline}
form{position:sticky;top:0;z-index:3;display:flex;flex-wrap:wrap;gap:.5rem;align-items:center;padding:.75rem 0;
background:var(--page);border-bottom:1px solid var(--line)}
form label{color:var(--tint);font-weight:600;white-space:nowrap}
select,input[type=search]{font:inherit;color:inherit;width:9rem;padding:.25rem .4rem;background:var(--card);
border:1px solid var(--line);border-radius:6px}
output{margin-left:auto;color:var(--dim)}
article{margin:.75rem 0;padding:.6rem .9rem;background:var(--card);border:1px solid var(--line);
border-left:4px solid var(--tint);border-radius:6px;content-visibility:auto;contain-intrinsic-size:auto 9rem}
code{padding:.05rem .3rem;background:var(--code);border:1px solid var(--line);border-radius:4px;white-space:pre-wrap}
.fixable{margin-left:.4rem;padding:0 .5rem;color:var(--ok);border:1px solid;border-radius:1rem;font-size:.85em;white-space:nowrap}
article details{margin:.4rem 0 0}article summary{color:var(--dim)}article details>.dim{margin-top:.6rem}
article h3 samp{color:var(--tint);font-weight:700;margin-right:.4rem}
pre{margin:.4rem 0;padding:.35rem .6rem;background:var(--code);border-radius:4px;white-space:pre-wrap}
pre span{user-select:none;margin-right:1rem}
mark{color:inherit;background:color-mix(in srgb,var(--tint) 20%,transparent);border-bottom:2px solid var(--tint)}
article b{color:var(--ok)}
`;

/** The page is whole without it. It only hides what the filters leave out. */
export const SCRIPT = `
const form = document.querySelector('form');
const findings = [...document.querySelectorAll('article')];
const total = findings.reduce((sum, finding) => sum + Number(finding.dataset.count), 0);
const { pack, rule, release, search, shown } = form.elements;
function filter() {
  const text = search.value.toLowerCase();
  let count = 0;
  for (const finding of findings) {
    const data = finding.dataset;
    finding.hidden = !(
      form.elements[data.severity].checked &&
      (!pack.value || data.pack === pack.value) &&
      (!rule.value || data.rule === rule.value) &&
      (!release.value || data.releases.split(' ').includes(release.value)) &&
      (!text || finding.textContent.toLowerCase().includes(text))
    );
    if (!finding.hidden) count += Number(data.count);
    const repeats = finding.querySelector('details');
    if (repeats && text && !finding.hidden) repeats.open = repeats.textContent.toLowerCase().includes(text);
  }
  shown.value = count + ' of ' + total;
}
form.addEventListener('input', filter);
form.addEventListener('submit', (event) => event.preventDefault());
document.querySelector('table').addEventListener('click', ({ target: { dataset } }) => {
  if (!dataset.pack) return;
  pack.value = dataset.pack;
  release.value = dataset.release;
  rule.value = search.value = '';
  filter();
});
form.hidden = false;
filter();
`;
