// Brings the page up to a new render without a reload. A morphing library would compare the render
// with the live page, and undo what islands and the editor have done to it: the open panel, the
// slide in view. So one render is compared with the last, and only their difference is applied.

export class PagePatcher {
  /** The last render, in a document that runs and loads nothing. */
  readonly #last: Element;
  /** Each of its nodes, and the same node on the page. */
  readonly #twins = new WeakMap<Node, ChildNode>();
  readonly #scriptsRun = new Set<string>();

  /** Make it before any island starts. */
  constructor(body: HTMLElement) {
    for (const element of body.querySelectorAll('noscript')) element.remove();
    for (const script of body.querySelectorAll('script')) this.#scriptsRun.add(script.outerHTML);
    this.#last = document.implementation.createHTMLDocument().importNode(body, true);
    this.#pair(this.#last, body);
  }

  show(html: string): void {
    const { body } = new DOMParser().parseFromString(html, 'text/html');
    for (const element of body.querySelectorAll('noscript')) element.remove();
    this.#patchChildren(this.#last, body);
  }

  #pair(node: Node, twin: ChildNode): void {
    this.#twins.set(node, twin);
    node.childNodes.forEach((child, index) => this.#pair(child, twin.childNodes.item(index)));
  }

  #patchChildren(parent: Node, next: Node): void {
    const olds = [...parent.childNodes];
    const news = [...next.childNodes];
    let end: ChildNode | undefined;
    while (olds[0]?.isEqualNode(news[0] ?? null)) for (const list of [olds, news]) list.shift();
    while (olds.at(-1)?.isEqualNode(news.at(-1) ?? null)) {
      end = olds.pop();
      news.pop();
    }
    for (const [index, node] of news.entries()) {
      const old = olds[index];
      if (old && this.#patch(old, node)) continue;
      this.#insert(node, parent, old ?? end);
      if (old) this.#remove(old);
    }
    for (const old of olds.slice(news.length)) this.#remove(old);
  }

  /** False where the one cannot become the other. */
  #patch(old: ChildNode, next: ChildNode): boolean {
    if (old.isEqualNode(next)) return true;
    const twin = this.#twins.get(old);
    if (!twin || kindOf(old) !== kindOf(next) || old.nodeName === 'SCRIPT') return false;
    if (!(old instanceof Element && next instanceof Element && twin instanceof Element)) {
      old.nodeValue = twin.nodeValue = next.nodeValue;
      return true;
    }
    for (const name of new Set([...old.getAttributeNames(), ...next.getAttributeNames()])) {
      const value = next.getAttribute(name);
      if (value === old.getAttribute(name)) continue;
      for (const element of [old, twin])
        if (value === null) element.removeAttribute(name);
        else element.setAttribute(name, value);
    }
    this.#patchChildren(old, next);
    return true;
  }

  #insert(node: ChildNode, parent: Node, before: ChildNode | undefined): void {
    const twin = document.importNode(node, true);
    this.#pair(node, twin);
    parent.insertBefore(node, before ?? null);
    if (before) this.#twins.get(before)?.before(twin);
    else this.#twins.get(parent)?.appendChild(twin);
    for (const script of within(twin, 'script')) this.#run(script);
  }

  #remove(node: ChildNode): void {
    const twin = this.#twins.get(node);
    node.remove();
    twin?.remove();
    for (const island of within(twin, 'astro-island'))
      island.dispatchEvent(new Event('astro:unmount'));
  }

  /** A parsed script never runs, so a copy does. The page's policy still decides. */
  #run(script: Element): void {
    if (this.#scriptsRun.has(script.outerHTML)) return;
    this.#scriptsRun.add(script.outerHTML);
    const copy = document.createElement('script');
    for (const { name, value } of script.attributes) copy.setAttribute(name, value);
    copy.text = script.textContent;
    document.head.append(copy);
  }
}

/** What an island renders is React's, so one with other props starts afresh. */
function kindOf(node: Node): string {
  if (!(node instanceof Element)) return node.nodeName;
  const names = ['data-module', 'component-url', 'component-export', 'props', 'prefix'];
  return [node.nodeName, ...names.map((name) => node.getAttribute(name))].join();
}

function within(node: Node | undefined, selector: string): Element[] {
  if (!(node instanceof Element)) return [];
  return [...(node.matches(selector) ? [node] : []), ...node.querySelectorAll(selector)];
}
