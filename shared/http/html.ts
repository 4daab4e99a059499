const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

/** Markup that is safe to send. */
export class Html {
  constructor(readonly text: string) {}
}

type Content = string | Html | Html[];

/** Escapes each string put into it, so that a user's text stays text. */
export function html(strings: TemplateStringsArray, ...contents: Content[]): Html {
  return new Html(String.raw({ raw: strings }, ...contents.map(render)));
}

function render(content: Content): string {
  if (typeof content === 'string')
    return content.replace(/[&<>"']/g, (sign) => ENTITIES[sign] ?? sign);
  return content instanceof Html ? content.text : content.map(render).join('');
}
