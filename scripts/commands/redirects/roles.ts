// The headings of columns that change what a row means, as `spelling` gives them.

/** Words that any heading may carry, as in "Redirect from URL" or "Endereço do site antigo". */
export const FILLER =
  'redirect(?:s|ion|ed)?|redirec+ion(?:ar|amento)|urls?|uri|address|path|link|page|slug|(?:web)?site|' +
  'endereco|caminho|pagina|ligacao|http|response|resposta|d[eoa]';

export const heading = (words: string): RegExp =>
  new RegExp(`^(?:${FILLER})*(?:${words})(?:${words}|${FILLER})*$`);

const QUERY = '(?:query(?:strings?)?|queries|qs|param(?:eter|etro)?s|consulta)';
const OLD = 'from|old|source|origin(?:al)?|inbound|request|origem|antig[oa]s?';
const NEW = 'to|new|target|dest(?:ination)?|destino|nov[oa]s?';
const FRAGMENT = '(?:fragmento?|hash|anchor|ancora)';
const SITE = '(?:host(?:name)?|domain|dominio|(?:web)?site|hotel|root(?:node)?|raiz|binding)';
const LANGUAGE = '(?:lang(?:uage)?|locale|culture|cultura|idioma|lingua)';
/** `what`, with one of the words of `side` before or after it. */
const sided = (what: string, side: string): string =>
  `(?:(?:${side})(?:url)?${what}|${what}(?:d[eoa])?(?:${side}))`;
const whole = (words: string): RegExp =>
  new RegExp(`^(?:redirect|rule|is|esta)?(?:${words})(?:redirect|rule)?$`);

/** The first pattern that fits a heading gives its role. */
export const ROLES = {
  status: heading(
    'status|state|code|type|kind|estado|situacao|codigo|tipo|301|302|statuscode1|action|acc?ao|mod[eo]',
  ),
  kind: whole('formato?|targetstatuscode'),
  permanent: whole('perm(?:anente?|anence|anencia)?|definitivo|301'),
  temporary: whole('temp(?:orary|orario|redirectinchain)?|302'),
  on: whole(
    'enabled?|active|on|onoff|live|published|ac?tiv(?:[oa]|ad[oa])|habilitado|ligado|publicado',
  ),
  off: whole(
    'disabled?|inactive|off|deleted|archived|trashed|skip|ignored?|exclude|draft|inac?tiv[oa]|desac?tivad[oa]|ignorar|apagado|eliminado|loop',
  ),
  regex: /regex|regularexpression|expressaoregular|^(is|source|url)?(pattern|padrao)$/,
  match: /^(source|url)?(match(ing)?(type|mode)?|comparison|(tipode)?correspondencia)$/,
  wildcard: whole('wildcard|c[ou]ringa'),
  subpaths: /subpath|subcaminho|^(is)?prefix(match)?$|^include(children|subpages)$/,
  keepsRest: /pathsuffix|^(preserve|keep|append)path$/,
  keepsQuery: new RegExp(`(forward|preserv|keep|pass|retain|append|manter|encaminhar).*${QUERY}`),
  dropsQuery: new RegExp(`(drop|discard|strip|remove|descartar).*${QUERY}`),
  toQuery: whole(sided(QUERY, NEW)),
  query: whole(`(?:url)?${QUERY}|${sided(QUERY, OLD)}`),
  toFragment: whole(sided(FRAGMENT, NEW)),
  fragment: whole(`${FRAGMENT}|${sided(FRAGMENT, OLD)}`),
  // URL Tracker's "TargetRootNodeId" is the site that the rule belongs to.
  site: whole(`(?:${SITE}|targetrootnode|${sided(SITE, OLD)})(?:id|key|name)?`),
  toSite: whole(sided(SITE, NEW)),
  language: whole(`${LANGUAGE}(?:code|id)?|${sided(LANGUAGE, OLD)}`),
  toLanguage: whole(sided(LANGUAGE, NEW)),
  start:
    /^((start|begin)s?(date|time|at|on)?|(valid|active|effective)(from|since|date)|(date)?(from|start)date|datefrom|(data)?(de)?inicio|(valido|ac?tivo)?(desde|apartirde)|validode)$/,
  end: /expir|^(ends?(date|time|at|on)?|(valid|active)?(until|till)|(valid|active|date)to|todate|(data)?(de)?(fim|validade|termino)|(valido|ac?tivo)?ate)$/,
  force: whole('forced?|forcar|forcado'),
  // Whatever else limits a rule or widens it.
  condition: new RegExp(
    `condition|condic|subdom|casesensitive|wildcard|schedul|${QUERY}(mode|match|handling|option)|ignor.*${QUERY}|` +
      '^(country|countries|pais|geo|device|dispositivo|useragent|browser|cookies?|headers?|roles?|(http)?methods?|ip|(from)?scheme|protocolo?)$',
  ),
};
