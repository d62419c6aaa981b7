import type { Picture } from './server';

/** The preview's HTML. The picture is an image, in which no script runs, and all other text is escaped. */
export function pageOf({ name, svg, note }: Picture): string {
  const image = svg && `<img alt="The map and the plan of ${escaped(name)}" src="data:image/svg+xml;base64,${Buffer.from(svg).toString('base64')}">`;
  return `<!DOCTYPE html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
  <style>
    body { padding: 12px; }
    img { display: block; max-width: 100%; max-height: none; margin: auto; }
    p {
      position: fixed; inset: 12px 12px auto; z-index: 1; margin: 0; padding: 8px 12px;
      background: var(--vscode-editorWidget-background); border: 1px solid var(--vscode-editorWidget-border);
    }
    p + img { opacity: 0.4; }
  </style>
</head>
<body>${note ? `<p role="status">${escaped(note)}</p>` : ''}${image ?? ''}</body>
</html>`;
}

function escaped(text: string): string {
  return text.replace(/[&<>"']/g, character => `&#${String(character.charCodeAt(0))};`);
}
