import { isNumber } from "../cells/number-forms.ts";
import { keysOf } from "../cells/words.ts";
import { names, type Vocabulary } from "../table/vocabulary.ts";
import { HOSPITAL_VOCABULARY } from "./hospital-book.ts";

const NOT_DAYS = /cost|hour|\bhrs?\b|week|minute/;

/** Beds that nobody staffs take no patient, whatever the licence says. */
export const STAFFED =
  /\b(staffed|operational|operating|operativ\w*|betrieben\w*|betreibbar\w*|aufgestellt\w*|ouverts|armes|funcionantes|bemand\w*)\b/;

export const UNIT_VOCABULARY: Vocabulary = [
  [
    "unit",
    {
      names: names(
        "unit",
        "unit id, unit code, ward id, ward code",
        `ward, unit name, ward name, nursing unit, care unit, station, unité, unidad, unidade, reparto, afdeling, avdelning,
         oddział, 病棟, 病区`,
        "department, dept, service, abteilung, servicio, bay, pod",
      ),
    },
  ],
  ...HOSPITAL_VOCABULARY,
  [
    "beds",
    {
      names: names(
        "beds",
        `bed count, number of beds, no of beds, num beds, n beds, total beds, capacity, bed capacity, staffed beds, size, lits,
         nombre de lits, betten, bettenzahl, planbetten, camas, posti letto, letti, leitos, bedden, vårdplatser, senge, łóżka, 病床数, 床位数`,
      ),
      mentions: /\b(beds|lits|betten|camas|letti|leitos|bedden|capacity|staffed)\b/,
      prefers: STAFFED,
      never: /cost|occup|free|empty|^(?!.*\bstaffed).*avail|closed|\buse|unstaffed/,
      holds: isNumber,
    },
  ],
  [
    "level",
    {
      names: names(
        "level",
        "surge level, capacity level, escalation level, tier, surge tier, phase, stage, niveau, stufe, nivel, livello",
        "surge",
      ),
    },
  ],
  [
    "open",
    {
      names: names(
        "open",
        "is open, open now, currently open, open today, opened, in use, active, ouvert, ouverte, offen, geöffnet, abierta, abierto, aperto",
        "status, statut, estado",
      ),
    },
  ],
  [
    "setupDays",
    {
      names: names(
        "setup days",
        "setup, setup time, days to open, lead time, lead time days, lead days, opening days, vorlauf, délai d'ouverture",
      ),
      mentions: /set ?up|days to open|lead time/,
      never: NOT_DAYS,
    },
  ],
  [
    "teardownDays",
    {
      names: names(
        "teardown days",
        "teardown, teardown time, days to close, closing days, wind down days, délai de fermeture",
      ),
      mentions: /tear ?down|days to close/,
      never: NOT_DAYS,
    },
  ],
  [
    "bedDayCost",
    { names: names("bed day cost", "cost per bed day, cost per bed per day, bed cost, daily bed cost, cost per bed") },
  ],
  [
    "unitDayCost",
    {
      names: names(
        "unit day cost",
        "cost per unit day, cost per day, daily cost, day cost, unit cost, running cost, coût par jour, kosten pro tag",
      ),
    },
  ],
  [
    "conversionCost",
    {
      names: names(
        "conversion cost",
        "setup cost, opening cost, cost to open, cost to convert, one off cost, coût d'ouverture",
      ),
    },
  ],
];

export const YES = keysOf(
  "yes, y, true, t, 1, 1.0, x, open, opened, active, in use, oui, vrai, ouvert, ouverte, ja, j, wahr, offen, sí, sim, verdadero, vero, tak, да",
);
export const NO = keysOf(
  "no, n, false, f, 0, 0.0, closed, shut, inactive, non, faux, fermé, fermée, nein, nee, nej, falsch, geschlossen, não, falso, nie, нет",
);

/** The three levels of the usual surge continuum, and a plain yes or no to "surge?". */
export const LEVEL_WORDS: Set<string>[] = names(
  "baseline, base, core, normal, standard, conventional, no, false",
  "surge, escalation, contingency, yes, true",
  "crisis, super surge",
);
