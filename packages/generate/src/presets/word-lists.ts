// These lists are model-written. No word stands in two of the first three, so a sentence can be read only one way.

const words = (text: string): readonly string[] => text.trim().split(/\s+/);
const phrases = (text: string): readonly string[] => text.trim().split(/\s*[,\n]\s*/);

export const ADJECTIVES: readonly string[] = words(`
  amber ancient bold brave brief bright brisk broad busy calm careful casual cheerful clever compact cozy crisp curious
  daily distant eager early elegant faithful familiar famous festive formal fresh friendly gentle golden graceful grand
  handy hidden hollow honest humble ideal keen large lively local loyal lucky mellow mighty modern modest narrow neat
  nimble noble odd patient peaceful plain playful pleasant polished polite portable proud quick quiet rapid rare rustic
  seasonal serious sharp shiny silent silver simple sleepy slender small smooth solid spare steady striped sturdy subtle
  sunny swift tall thoughtful tidy tiny urban useful vivid warm weekly wise wooden young`);

export const ACTORS: readonly string[] = words(`
  accountant actor analyst apprentice architect artist astronomer athlete author baker banker barber builder buyer
  captain carpenter cashier chef chemist clerk client coach collector courier cousin customer cyclist dancer dentist
  designer director doctor driver editor engineer explorer farmer florist gardener guest guide historian host inventor
  jeweler judge librarian manager mayor mechanic merchant musician neighbor nurse officer owner painter partner pilot
  planner plumber poet potter ranger reader reporter runner sailor scientist sculptor singer student supplier tailor
  teacher tourist traveler tutor vendor visitor volunteer waiter weaver writer`);

export const THINGS: readonly string[] = words(`
  album anchor apron atlas backpack badge balloon banner barrel basket bell bench bicycle blanket boat book bottle bowl
  box bracelet brochure bucket cabinet calendar camera candle canoe canvas carpet cart catalog chair chart clock coat
  compass crate curtain cushion desk diary drum easel engine envelope fence flag flute folder fountain frame gadget
  gate globe glove guitar hammer hammock hat helmet invoice jacket jar journal kettle key keyboard kite ladder lamp
  lantern laptop ledger letter magazine manual map mirror model mug napkin necklace notebook oven package paddle parcel
  pencil photograph piano pillow plate poster printer puzzle quilt radio receipt recipe ribbon rope saddle scarf sculpture
  shelf shovel sketch sofa spoon stamp statue stool suitcase sweater table teapot telescope tent ticket towel tractor
  tray trophy trumpet umbrella vase violin wagon wallet whistle window`);

export const VERBS: readonly string[] = words(`
  admires adjusts borrows brings builds buys carries checks chooses cleans collects delivers describes designs discovers
  displays donates draws examines fetches finds finishes hides inspects keeps labels lends lifts loses measures mends
  mentions moves needs notices offers orders packs paints photographs polishes praises prefers prepares recommends
  remembers rents repairs replaces requests restores returns reviews saves selects sells sends shares ships shows
  stores studies tests trades unpacks uses wants weighs wraps`);

export const SETTINGS: readonly string[] = phrases(`
  after lunch, after the meeting, at dawn, at the market, at the station, before breakfast, before the holidays
  by the river, during the festival, each spring, every morning, for a friend, in a hurry, in the evening, in the garden
  in the workshop, near the harbor, on Mondays, on the way home, once a year, this week, twice a month, with great care
  without delay`);

export const HOBBIES: readonly string[] = phrases(`
  astronomy, baking, basketball, bird watching, board games, calligraphy, chess, crosswords, cycling, dancing
  film photography, fishing, gardening, jazz, knitting, live theater, local history, mystery novels, painting, podcasts
  pottery, rock climbing, running, science fiction, soccer, swimming, table tennis, trivia nights, woodworking, yoga`);

export const PASTIMES: readonly string[] = phrases(`
  at the farmers market, browsing bookshops, camping, coaching a youth team, cooking for friends, exploring small towns
  fixing up old furniture, hiking, kayaking, learning a new language, playing guitar, sketching in the park
  trying new restaurants, visiting museums, volunteering, walking the dog, watching old movies, with family`);
