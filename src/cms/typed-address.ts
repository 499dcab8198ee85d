// Umbraco stores an address as the editor typed it, and checks no scheme.
import { EMAIL, firstTarget, INVISIBLE_MARKS, phoneParts } from './contact-details.ts';

export interface TypedAddress {
  href: string;
  /** `mended`: the href is our reading of the text. `relative`: it depends on the page's address. */
  doubt?: 'mended' | 'relative';
}

/** These run script, or read from the guest's own machine. Any other scheme opens an app. */
const REFUSED_SCHEME =
  /^(\w*script|mocha|data|blob|file(system)?|smb|about|view-source|jar|mhtml|mk|res(ource)?|cid|intent|shell|search(-ms)?|(ms|moz|chrome|safari|webkit)(-[\w-]*)?|umb|[a-z]):/i;
const SCHEME = /^[a-z][a-z\d+-]*:/i;
/** `http://` and `https://` with a letter or a mark too few, too many or swapped. */
const WEB_SCHEME =
  /^(?:(?:h{1,2}t{0,3}p{1,2}t?|ttp|htt)(s{0,2}) ?(?:[:;][ :/\\]*|\.?[/\\]{2,} ?)|:\/\/)/i;
const MAIL_SCHEME = /^(mail ?to|mailt|malito|maito|e-?mail|mail) ?[:;][ /]*/i;
const PHONE_SCHEME = /^(tel|tele(f|ph)one|telf?|tlf|tlm|phone|call(to)?)\.? ?:[ /]*/i;
const HOST =
  /^(?:(?:[\p{L}\d][\p{L}\d-]*\.)+(\p{L}{2,24}|xn--[\w-]+)|(?:\d{1,3}\.){3}\d{1,3})\.?(?::\d+)?(?=$|[/?#])/u;
const FILE_TYPE =
  /^(pdf|docx?|xlsx?|pptx?|od[tsp]|rtf|txt|csv|ics|vcf|gpx|km[lz]|epub|zip|rar|jpe?g|png|gif|webp|avif|heic|tiff?|svg|mov|avi|wav|webm|[sx]?html?|php|as[hp]x?|jsp|cfm|xml|json|js|css)$/i;
/** Browsers and servers refuse far shorter ones. */
const LONGEST = 8000;

/** What the editor meant. Nothing when it is unsafe, or no address at all. */
export function typedAddress(typed: string): TypedAddress | undefined {
  if (typed.length > LONGEST) return undefined;
  const text = typed
    .replace(INVISIBLE_MARKS, '')
    // A browser skips these, even within a scheme.
    .replace(/\p{Cc}/gu, '')
    .replace(/\s+/g, ' ')
    .trim();
  const href = meant(text.replace(/^[<"'“‘] ?(.*?) ?[>"'”’]$/, '$1'))?.replaceAll(' ', '%20');
  if (!href || REFUSED_SCHEME.test(href) || !URL.canParse(href, 'https://relative.invalid'))
    return undefined;
  if (!SCHEME.test(href) && !/^[/#?]/.test(href)) return { href, doubt: 'relative' };
  const same = href.startsWith('tel:')
    ? href === text.replace(/[ .()-]|%20/g, '')
    : href.toLowerCase() === text.replaceAll(' ', '%20').toLowerCase();
  return same ? { href } : { href, doubt: 'mended' };
}

function meant(text: string): string | undefined {
  if (REFUSED_SCHEME.test(text.replaceAll(' ', '')) || text.startsWith('\\\\')) return undefined;
  if (/^\/?(\{|%7B)localLink:/i.test(text)) return undefined;
  if (MAIL_SCHEME.test(text)) return mailHref(text.replace(MAIL_SCHEME, ''));
  if (PHONE_SCHEME.test(text)) return telHref(text.replace(PHONE_SCHEME, ''));
  if (WEB_SCHEME.test(text)) return webHref(text);
  const host = text.replace(/^\/(?=www\.)/i, '').replace(/^www[.,] ?/i, 'www.');
  const [name, ending = ''] = HOST.exec(host) ?? [];
  if (
    name &&
    (host.startsWith('www.') || !FILE_TYPE.test(ending)) &&
    !/^\d{3}\.\d{3}\.\d{3}\./.test(host)
  )
    return `https://${host}`;
  if (/^whatsapp: ?[+(\d]/i.test(text))
    return telHref(text.slice('whatsapp:'.length))?.replace(/tel:\+?/, 'https://wa.me/');
  if (/^sms:/i.test(text)) return text.replace(/^[^?&]*/, (to) => to.replaceAll(' ', ''));
  if (SCHEME.test(text) || /^[\w.]+:\/\//.test(text)) return text.replace(/^([^:]*:) /, '$1');
  if (/^[/#?]|^\.\.?\//.test(text)) return text;
  if (text.search(EMAIL) === 0) return mailHref(text);
  if (/^(tel\w*\.? ?)?[+(\d][\d ().+–-]{6,}(?![\w-])/i.test(text) && !/^\d{4}-\d\d-\d\d/.test(text))
    return telHref(text);
  if (text.startsWith('media/')) return `/${text}`;
  // Words such as "coming soon" are not a path.
  return /[ @:]/.test(text) && !/\.\w{2,4}$/.test(text) ? undefined : text;
}

function webHref(text: string): string | undefined {
  const rest = text.replace(WEB_SCHEME, '');
  // An address that was pasted after the "https://" already in the box.
  if ([WEB_SCHEME, MAIL_SCHEME, PHONE_SCHEME].some((scheme) => scheme.test(rest)))
    return meant(rest);
  if (rest.match(EMAIL)?.[0] === rest) return mailHref(rest);
  const address = rest.replace(/^[^/?#]*/, (host) =>
    host.replace(/ ?\. ?|(?<=^www),/g, '.').trim(),
  );
  const href = `${/^[a-z]*[pt] ?[:;./\\]/i.test(text) ? 'http' : 'https'}://${address}`;
  return /^[^/?#]* /.test(address) || !URL.canParse(href) ? undefined : href;
}

function mailHref(text: string): string | undefined {
  const [, to = '', query = ''] = /^([^?]*)(.*)$/.exec(text) ?? [];
  const addresses =
    to
      .replace(/%20/g, ' ')
      .replace(/ ?(@|%40) ?/g, '@')
      .match(EMAIL) ?? [];
  // With a subject alone, the guest chooses whom to write to.
  return addresses.length > 0 || (!to && query)
    ? `mailto:${addresses.join(',')}${query}`
    : undefined;
}

function telHref(text: string): string | undefined {
  // RFC 3966's extension, and the pause that phones understand, are dialled as they were meant.
  if (/^\+?\d{7,15}(;ext=|,+)\d{1,5}$/.test(text)) return `tel:${text}`;
  const decoded = text.replace(/%(2[0-9a-f])/gi, (_, code: string) =>
    String.fromCharCode(parseInt(code, 16)),
  );
  const number = firstTarget(phoneParts(decoded.replace(/%C2%A0/gi, ' ')));
  return number && `tel:${number}`;
}
