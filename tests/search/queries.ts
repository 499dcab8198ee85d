// Model-labelled: what a guest might type on the demo sites, and the names of the pages that answer it.

/** By `<site> <locale>`. Any page whose name fits the pattern is right. */
export type Queries = Record<string, [query: string, right: RegExp][]>;

const PALACE_ROOM = /^(Quarto|Suite|Villa) | (Room|Suite|Villa)$/;

/** Written before the search was tuned, and then used to tune it. */
export const TUNING: Queries = {
  'savoy-palace en': [
    ['spa', /^Spa$/],
    ['massages', /^Spa$/],
    ['wifi', PALACE_ROOM],
    ['what time is check in', /^Contact$/],
    ['checkout', /^Contact$/],
    ['airport transfer', /^Contact$/],
    ['wheelchair accessible rooms', /^Contact$/],
    ['wedding venue', /^Events$/],
    ['conferences', /^Events$/],
    ['afternoon tea', /^Camellia Salon$/],
    ['restaurants', /^(Dining|Meridiano)$/],
    ['family rooms', /^Family Room$/],
    ['villas with private pools', /^Pool Villa$/],
    ['new years eve fireworks', /^Bay Room$/],
    ['levada walking', /^Levada walks$/],
    ['dolphin watching', /^Boat trips$/],
    ['coctails', /^Zenith Terrace$/],
    ['panor', /^Panorama Suite$/],
    ['do I need a plug adapter?', /^Travelling from the UK$/],
  ],
  'saccharum en': [
    ['is there parking', /^Contact$/],
    ['electric car charging', /^Contact$/],
    ['rum tastings', /^Rum tasting$/],
    ['distillers villa', /^Distiller’s Villa$/],
    ['how far is the airport', /^Contact$/],
    ['sugarcane harvest', /^The harvest$/],
  ],
  'hotel-next en': [
    ['are dogs allowed', /^Contact$/],
    ['co-working', /^Cowork$/],
    ['whats on', /^What’s on$/],
    ['surfing', /^Outdoors$/],
    ['burger', /^Trinca$/],
  ],
  'savoy-palace pt': [
    ['piscinas', /Piscina$/],
    ['massagens', /^Spa$/],
    ['casamento', /^Eventos$/],
    ['salas de reunioes', /^Eventos$/],
    ['horário do pequeno almoço', /^Salão Camélia$/],
    ['a que horas é o checkin', /^Contactos$/],
    ['transfer do aeroporto', /^Contactos$/],
    ['quarto acessivel', /^Contactos$/],
    ['quartos familiares', /^Quarto Família$/],
    ['restaurante', /^Restaurantes$/],
    ['passeio de barco', /^Passeios de barco$/],
    ['caminhar nas levadas', /^Levadas$/],
    ['suites com sauna', /^Suite Spa$/],
    ['fogo de artificio', /^Quarto Baía$/],
    ['wi fi', PALACE_ROOM],
    ['contatos', /^Contactos$/],
    ['meridano', /^Meridiano$/],
    ['tratam', /^Spa$/],
  ],
  'calheta-beach pt': [
    ['clubes infantis', /^Clube infantil$/],
    ['atividades para crianças', /^(Clube infantil|Famílias)$/],
    ['ver golfinhos e baleias', /^Golfinhos$/],
    ['têm berços?', /^(Quarto|Suite|Casa) /],
    ['a praia tem vigilância', /^Contactos$/],
    ['alugar caiaque', /^A praia$/],
    ['bufet', /^Maré Baixa$/],
  ],
  'royal-savoy pt': [
    ['a piscina é aquecida?', /^(Mar e piscinas|Contactos)$/],
    ['provas de vinhos', /^Vinho Madeira$/],
    ['jardins', /^O jardim$/],
    ['mariscos', /^O Sextante$/],
    ['onde jantar', /^(O Sextante|Restaurantes)$/],
  ],
};

/** Written after the tuning. Do not tune on these: write others first. */
export const HELD_OUT: Queries = {
  'savoy-palace en': [
    ['spa opening hours', /^Spa$/],
    ['can kids use the spa', /^Spa$/],
    ['hot stone massage', /^Spa$/],
    ['meeting rooms', /^Events$/],
    ['sailing', /^Boat trips$/],
    ['hiking', /^(Levada walks|Experiences)$/],
    ['late check-out', /^Contact$/],
    ['dress code meridiano', /^Meridiano$/],
    ['ocaen suite', /^Ocean Suite$/],
  ],
  'saccharum en': [
    ['where can I park my car', /^Contact$/],
    ['body scrubs', /^Spa$/],
  ],
  'hotel-next en': [
    ['pet friendly', /^Contact$/],
    ['pool parties', /^Nights$/],
  ],
  'savoy-palace pt': [
    ['quero casar no hotel', /^Eventos$/],
    ['idade minima spa', /^Spa$/],
    ['cha da tarde', /^Salão Camélia$/],
    ['congressos', /^Eventos$/],
    ['por do sol', /^(Terraço Zénite|Suite Panorâmica)$/],
    ['esperiencias', /^Experiências$/],
  ],
  'calheta-beach pt': [
    ['carrinho de bebe', /^Contactos$/],
    ['quarto com beliches', /^Suite Família$/],
    ['gelado', /^A Barraquinha$/],
  ],
  'royal-savoy pt': [
    ['qual a distância ao centro', /^Contactos$/],
    ['sandes', /^Bar do Convés$/],
  ],
};
