// Invented rows, under the headings and in the syntax that other tools write.
import { expect, test } from 'vitest';
import { parseRedirects, sourceOf, targetText } from './read-redirects.ts';

const parse = (file) => parseRedirects(Buffer.from(file));
const read = (file) =>
  parse(file).rules.map((rule) =>
    `${rule.status} ${sourceOf(rule)} ${targetText(rule)}`.replaceAll(
      'https://www.savoysignature.com',
      '',
    ),
  );
const HOST = 'www.savoysignature.com';
const NO_ROOT = '00000000-0000-0000-0000-000000000000';
const SKYBRUD =
  'Id,RootKey,Url,QueryString,DestinationType,DestinationUrl,DestinationQuery,DestinationFragment,IsPermanent,ForwardQueryString,CreateDate';
const TRACKER =
  'TargetRootNodeId;Culture;SourceUrl;SourceRegex;TargetNodeId;TargetUrl;TargetStatusCode;PassThroughQueryString;Force;Notes';
const REDIRECTION = 'source,target,regex,code,type,hits,title,status';
const RANK_MATH = 'id,source,matching,destination,type,category,status,ignore';

test.each([
  [
    'Skybrud',
    `${SKYBRUD}\n1,${NO_ROOT},/pt,p=7,Content,/pt/spa,a=1,precos,False,True,2021-03-04`,
    ['302 /pt?p=7 /pt/spa?a=1#precos'],
  ],
  [
    'Skybrud, by root',
    `${SKYBRUD}\n1,5a701000-0000-4000-8000-000000000007,/a,,Url,/pt/b,,,True,False,`,
    ['301 /gardenshotel/a /gardenshotel/pt/b, without the query'],
  ],
  [
    'URL Tracker',
    `${TRACKER}\n;en-GB;en/a;;;/en/b;302;True;False;x\n;;c;;;/pt/d;301;True;True;`,
    ['301 /c /pt/d', '302 /en/a /en/b, where there is no page'],
  ],
  [
    'the older URL Tracker',
    'OldUrl,OldUrlQueryString,RedirectUrl,RedirectHttpCode\n,p=3,/pt/a,302',
    ['302 ?p=3 /pt/a'],
  ],
  [
    'Redirection',
    `${REDIRECTION}\n/a,/b,0,307,url,9,,active\n/c/(.*),/d,1,301,url,0,,disabled`,
    ['302 /a /b'],
  ],
  ['Yoast', 'Origin,Target,Type,Format\n"a","pt/b",302,"plain"', ['302 /a /pt/b']],
  [
    'Rank Math',
    `${RANK_MATH}\n1,a/,start,/pt/b,301,,active,\n2,c,exact,/d,301,,inactive,\n3,e,exact,/f,302,,active,case`,
    ['301 /a/* /pt/b', '302 /e /f'],
  ],
  [
    'Cloudflare',
    `${HOST}/a/,https://${HOST}/pt/b/,302,TRUE,FALSE,TRUE,TRUE\n${HOST}/c,https://${HOST}/pt/d,301,false,,,true`,
    ['302 /a/* /pt/b/*', '301 /c /pt/d, without the query'],
  ],
  [
    'Screaming Frog’s chains',
    'Source,Temp Redirect in Chain,Address,Final Address,Final Status Code,Anchor Text,Status Code 1,Status 1,Redirect Type 1\n/en,true,/a,/en/b,200,x,301,Moved Permanently,HTTP Redirect',
    ['302 /a /en/b'],
  ],
  [
    'Screaming Frog’s responses',
    'Address,Content Type,Status Code,Status,Redirect URL,Redirect Type\n/a,text/html,302,Found,/b,HTTP Redirect',
    ['302 /a /b'],
  ],
  ['Shopify', 'Redirect from,Redirect to\n/a,/b', ['301 /a /b']],
  [
    'Netlify',
    '# Old news\n/a/*    /pt/b/:splat  302\n  /c /d 301! # why',
    ['302 /a/* /pt/b/*', '301 /c /d'],
  ],
  ['an app-relative address', 'from,to\n~/a.aspx,~/pt/b', ['301 /a.aspx /pt/b']],
  [
    'a Portuguese sheet',
    'Hotel;Origem;Parâmetros;Destino;Permanente;Ativo;Válido até\nHotel Next;/a;id=1;/pt/b;Não;Sim;\nGardens;/c;;/d;Sim;Não;\nGardens;/e;;/f;Sim;Sim;31/12/2020',
    ['302 https://hotelnext.pt/a?id=1 https://hotelnext.pt/pt/b'],
  ],
  [
    'a host column',
    'Domain,From,To\nhotelnext.pt,/pt,/en',
    ['301 https://hotelnext.pt/pt https://hotelnext.pt/en'],
  ],
  [
    'labels that agree with the addresses',
    'Hotel,Language,Old URL,New URL,Code,Type,Status\nThe gardens,English,/gardenshotel/en/a,/en/b,302,Room,Done',
    ['302 /gardenshotel/en/a /en/b'],
  ],
  ['two files joined', 'from,to\n/a,/b\nNew URL,Old URL\n/d,/c', ['301 /a /b', '301 /c /d']],
  [
    'brackets that are no pattern',
    'from,to\n/menu(1).pdf,/a\n/b?c[]=1,/d',
    ['301 /b?c%5B%5D=1 /d', '301 /menu(1).pdf /a'],
  ],
  [
    'addresses that only look like patterns',
    'from,to\n/St.+John,https://example.com/:b:/g?a=$1',
    ['301 /st.%2Bjohn https://example.com/:b:/g?a=$1'],
  ],
  ['a row that reads like a header', 'from,to\nold-page,new-page', ['301 /old-page /new-page']],
  [
    'numbers and dates as a spreadsheet spells them',
    'from,to,code,regex,expires\n/a,/b,301,0E+00,\n/c,/d,301,0.0,44196\n,,602,,\n,,302,,',
    ['301 /a /b'],
  ],
  ['a wildcard that leads to its own stem', 'from,to\n/pt/a/*,/pt/a', ['301 /pt/a/* /pt/a']],
])('%s is read with every cell honoured', (_, file, expected) => {
  expect(read(file)).toEqual(expected);
});

test.each([
  ['from,to\n/pt#spa,/pt/b', /^line 2: .* fragment/],
  ['from,to\n/#!/spa,/pt/b', /^line 2: .* fragment/],
  ['from,fragment,to\n/pt,spa,/pt/b', /^line 2: .* fragment/],
  [`${REDIRECTION}\n^/news/(.+)$,/pt/$1,1,301,url,0,,active`, /^line 2: .* \/news\/\*,\/pt\/\*$/],
  [`${REDIRECTION}\n/a,/b,0,301,random,0,,active`, /^line 2: The type "random"/],
  [`${REDIRECTION}\n/a,/b,0,301,url,0,,pending`, /^line 2: The status "pending"/],
  [`${TRACKER}\n;;;^news/.*;;/pt;301;True;True;`, /^line 2: .* \/news\/\*,\/pt$/],
  [`${TRACKER}\n1054;;a;;;/pt;301;True;True;`, /^line 2: .*"1054" names no site/],
  [`${RANK_MATH}\n1,spa,contains,/pt,301,,active,`, /^line 2: The matching "contains"/],
  ['Origin,Target,Type,Format\nnews,pt,301,regex', /^line 2: .* is a pattern/],
  ['Origin,Target,Type,Format\nretired,,410,plain', /^line 2: The Type "410"/],
  ['from,to\n/news/.*,/pt', /^line 2: .* \/news\/\*,\/pt$/],
  ['from,to\n/news/:slug,/pt/:slug', /^line 2: .* \/news\/\*,\/pt\/\*$/],
  ['from,to\n/pt?p=*,/pt/a', /^line 2: .* is a pattern/],
  ['from,to\n/a,/b/{R:1}', /^line 2: .* does not end in \*/],
  ['from,to\n/a/*,https://example.com*', /^line 2: .* in its path/],
  ['from,to\n/a/*,https://*.example.com/', /^line 2: .* in its path/],
  ['from,to\n/media/*,/pt', /^line 2: .* every picture/],
  ['from,to\n/*,/pt', /^line 2: A loop/],
  ['from,to\n/a/*,/a/b/*', /^line 2: A loop/],
  ['from,to\n/a/*,/b/*\n/b/c,/a/c', /^line \d: A loop/],
  ['from,to,permanent,code\n/a,/b,no,301', /^line 2: .* another cell says 301/],
  ['from,to,enabled\n/a,/b,', /^line 2: .* neither yes nor no/],
  ['from,to,idioma\n/pt/a,/b,en', /^line 2: .* not the language/],
  ['from,to,culture\n/a,/b,en-GB', /^line 2: .* Write \/en\//],
  ['from,to,site\n/gardenshotel/a,/b,saccharum', /^line 2: .* not the site/],
  ['from,to,host\n/pt,/b,old.example.com', /^line 2: No site is served/],
  ['from;to;type;endDate\n/a;/b;TEMPORARY;2999-01-01T00:00:00Z', /^line 2: .* cannot be timed/],
  ['from,to,Data de início\n/a,/b,amanhã', /^line 2: .* not a clear date/],
  ['from,to,Duration\n/a,/b,Temporary', /^line 2: .*"Duration" is not understood/],
  ['from,to,code,Action\n/a,/b,301,Keep', /^line 2: The Action "Keep"/],
  ['from,to,country\n/pt,/en,GB', /^line 2: The country "GB"/],
  ['Source,URL,Target\n/pt,/a,/b', /^line 2: .* could each be the old address/],
  [
    'Type,Source,Destination,Alt Text,Status Code\nHyperlink,/pt,/a,,301',
    /^line 1: .* list of links/,
  ],
  [`${HOST}/a,https://${HOST}/b,301,true,true`, /^line 1: The include subdomains/],
  ['/a,/b,301,true', /^line 1: .* heading/],
  ['/a /b\n/pt /en 302 Country=gb', /^line 2: There are more cells/],
  ['/a /b 200', /^line 1: The status "200"/],
  ['from,to\nRedirect 301 /a /b', /^line 2: This is Apache .* \/a,\/b,301$/],
  ['# Old\nRewriteRule ^a/(.*)$ /b/$1 [R=301,L]', /^line 2: .* \/a\/\*,\/b\/\*,301$/],
  ['<rewriteMaps>\n  <add key="/a" value="/b" />', /^line 2: This is IIS .* \/a,\/b,301$/],
  ['rewrite ^/a$ /b permanent;', /^line 1: This is nginx/],
])('%j is refused, by its line', (file, message) => {
  expect(() => parse(file)).toThrow(message);
});

test('unused columns, rows that are off and a lost home page are each noted', () => {
  expect(
    parse(`${REDIRECTION}\n/a,/b,0,301,url,0,,disabled\n/en,/pt,0,302,url,0,,active`).notes,
  ).toEqual([
    { line: 1, text: 'Columns not used: "hits", "title".' },
    { line: 2, text: 'Left out, as its "status" is "disabled": /a.' },
    { line: 3, text: `This row takes the home page https://${HOST}/en away.` },
  ]);
});
