import { dateForm } from "../cells/date-forms.ts";
import { isAmount, isNumber } from "../cells/number-forms.ts";
import { keyOf, keysOf, wordsOf } from "../cells/words.ts";
import type { Role } from "../options.ts";
import type { Cell } from "../source/sheet.ts";

/** How people head a column. Patterns are matched against `wordsOf` the header. */
export interface Term {
  /** Lists of whole headers, best first. Two columns from the same list are a question for the person. */
  names: Set<string>[];
  /** Part of a longer header. */
  mentions?: RegExp;
  /** Taken only when nothing else fits. */
  lastResorts?: Set<string>;
  /** Words that put a column before any other that fits. */
  prefers?: RegExp;
  /** Words that make it something else. */
  never?: RegExp;
  /** What its cells look like. A column that holds something else is a poor fit. */
  holds?: (cell: Cell) => boolean;
  /** `holds` is asked only of a header that merely mentions the term: a hospital's code may well be a number. */
  mayHoldAnything?: boolean;
  /** A tie goes to the first column, because nothing is computed from it. */
  descriptive?: boolean;
}

/** Earlier roles choose their columns first. */
export type Vocabulary = [Role, Term][];

export const FIT = { best: 100, named: 30, mentioned: 20, lastResort: 15, wrongContent: 10 };

export function names(...lists: string[]): Set<string>[] {
  return lists.map(keysOf);
}

/** How well a header fits a term; 0 if not at all. */
export function fit(term: Term, header: Cell): number {
  const words = wordsOf(header);
  const key = words.replaceAll(" ", "");
  if (key === "") return 0;
  const rank = term.names.findIndex((list) => list.has(key));
  if (rank >= 0) return FIT.best - 10 * rank;
  if (term.never?.test(words)) return 0;
  const bare = keyOf(
    String(header)
      .slice(0, 300)
      .replace(/[([].*[)\]]/s, ""),
  );
  const bareRank = bare === "" ? -1 : term.names.findIndex((list) => list.has(bare));
  if (bareRank >= 0) return FIT.best - 10 * bareRank - 5;
  if (term.mentions?.test(words)) return FIT.mentioned;
  return term.lastResorts?.has(key) ? FIT.lastResort : 0;
}

/** Whether a header speaks of the term at all, in any language, even where other words rule it out. */
export function resembles(term: Term, header: Cell): boolean {
  const words = wordsOf(header);
  const key = words.replaceAll(" ", "");
  const isTelling = (name: string): boolean => name.length >= (/[\u1100-\u11ff\u3040-\u9fff]/.test(name) ? 2 : 6);
  const named = term.names.some((list) => list.values().some((name) => isTelling(name) && key.includes(name)));
  return named || fit(term, header) > 0 || Boolean(term.mentions?.test(words));
}

export const isDate = (cell: Cell): boolean => dateForm(cell) !== undefined;

export const DATE: Term = {
  names: names(
    "date",
    `day, dt, ds, dates, datum, fecha, data, dato, jour, dia, tag, giorno, stichtag, päivä, päivämäärä, tarih, дата, 日期, 日付,
     날짜, 일자, census date, census day, activity date, service date, calendar date, snapshot date, sitrep date, as of,
     as of date, date of statistics, collection week, week ending date, week end date, week ending, week starting,
     week beginning, week commencing, week start, target end date, time value`,
    `report date, reporting date, reported date, date reported, date of report, meldedatum, berichtsdatum, timestamp,
     date time, time, period, week, admission date, admit date, collection date`,
  ),
  mentions: /\b(date|day|dt|fecha|data|dato|week|semaine|semana|woche)\b|datum|дата|日期/,
  never: /birth|\bdob\b|publi|updat|extract|export|creat|modif|load|print|\brun\b|discharg|issue/,
  holds: isDate,
};

const SITES = `facility, site, trust, provider, organisation, organization, org, campus, institution, establishment, clinic,
  medical center, medical centre, hôpital, établissement, krankenhaus, klinik, klinikum, standort, einrichtung, spital, haus,
  ospedale, struttura, presidio, centro, establecimiento, estabelecimento, ziekenhuis, instelling, sjukhus, sykehus, sygehus,
  sairaala, szpital, nemocnice, kórház, hastane, больница, лікарня, 医院, 醫院, 病院, 병원`;

function withEach(affixes: string): string {
  const sites = `hospital, hosp, ${SITES}`.split(",");
  return affixes
    .split(",")
    .flatMap((affix) => sites.map((site) => affix.replace("_", site)))
    .join();
}

const CODES = `${withEach("_ id,_ code,_ no,_ number,_ pk,_ key,code _,id _,codigo _,codice _,cod _")}, ods code, finess, cnes, hb`;
const NAMES = withEach(
  "_ name,_ s name,name of _,nom _,nom de l _,nombre _,nombre del _,nome _,nome do _,_ naam,_ 名,_ 名称",
);

export const HOSPITAL: Term = {
  names: names(
    "hospital",
    CODES,
    `hospitals, ${SITES}`,
    NAMES,
    "ccn, code",
    "name, location, location code, geo value",
  ),
  mentions:
    /\b(hospital|hosp|facility|site|trust|provider|organi[sz]ation|hopital|etablissement|krankenhaus|ospedale|ziekenhuis)\b/,
  lastResorts: keysOf(`province, provincia, jurisdiction, state, dep, département, county, district, canton, loc name,
    area code, area, region, denominazione regione, regione, health board, location name, entity, row labels, geographic aggregation, unidade`),
  never: /\b(type|subtype|address|city|zip|region|beds?|patients?|admissions?|census|size|status|group|system)\b/,
  holds: (cell) => !isAmount(cell),
  mayHoldAnything: true,
};

export const HOSPITAL_NAME: Term = {
  names: names(NAMES, `name, nom, nombre, nome, naam, location name, area name, hospital, ${SITES}`),
  descriptive: true,
};

/** Rates, stocks of beds, outflows and the like: numbers that sit beside a count and resemble it in name. */
const NOT_A_COUNT =
  "cumul|kumul|acumul|\\bcum\\b|running|to date|\\b[ymw]td\\b|percent|\\b(pct|perc|rate|ratio|taux|tasa|quote)\\b|auslastung|" +
  "100 ?(k|000)|\\b(avg|average|mean|rolling|change|diff|delta|coverage|cov|flag|id|code|type|source|date|datum|time|qf)\\b|" +
  "\\b(free|empty|vacant|avail\\w*|unoccupied|capacity|staffed|licensed|frei\\w*|libres?|disponi\\w*)\\b|" +
  "discharg|death|died|\\bnon ?covid|^(?!.*confirmed).*suspect|forecast|predict|expected|target|budget|(last|prior|previous) year";
const ARRIVING =
  "admi[st]|\\badms?\\b|arrival|aufnahme|ingres|opname|inskriv|\\bentrees?\\b|\\bincid\\w* (hosp|rea)|przyjec|przyjet";

export const ADMISSIONS: Term = {
  names: names(
    "admissions, admission",
    `admits, admitted, adm, adms, new admissions, new admits, daily admissions, hospital admissions, total admissions, arrivals,
     new patients, patients admitted, admitted patients, admission count, admissions count, number of admissions, new in, intake,
     covid admissions, new hospitalizations, new hospitalisations, totalconfc19newadm, total covid 19 admissions,
     previous day admission adult covid confirmed, previous day admission adult covid confirmed 7 day sum,
     entrées, nouvelles admissions, nouvelles hospitalisations, incid hosp, aufnahmen, neuaufnahmen, zugänge, eintritte, ingresos,
     nuevos ingresos, admisiones, ingressi, nuovi ricoveri, ammissioni, admissões, internações, entradas, opnames, nieuwe opnames,
     inskrivningar, innleggelser, indlæggelser, nyindlagte, przyjęcia, příjmy, поступило, поступления, 入院, 入院人数, 新規入院, 신규 입원`,
    "weekly admissions, incid rea, totalconfflunewadm, totalconfrsvnewadm",
  ),
  mentions: new RegExp(
    `${ARRIVING}|\\b(new|newly|nouve\\w+|nuev\\w+|nuov\\w+)\\b.*(patient|hospitali|pacient|pazient)`,
  ),
  never: new RegExp(`${NOT_A_COUNT}|\\bre ?admi|administr|\\bcurrent`),
  holds: isNumber,
};

export const CENSUS: Term = {
  names: names(
    "census",
    `occupancy, occupied, total occupied, in beds, occupied beds, beds occupied, bed occupancy, beds in use, beds used, inpatients, in hospital,
     patients in hospital, patients in beds, current patients, current inpatients, midnight census, daily census, patient census,
     inpatient census, total census, hospitalized, hospitalised, currently hospitalized, currently hospitalised, hospital cases,
     hospitalized currently, total in, active confirmed, totalconfc19hosppats, total patients hospitalized with covid 19,
     total adult patients hospitalized confirmed covid, total adult patients hospitalized confirmed covid 7 day avg,
     lits occupés, patients présents, présents, hospitalisés, patients hospitalisés, occupation, belegung, belegte betten,
     betten belegt, bestand, mitternachtsbestand, censo, camas ocupadas, ocupación, hospitalizados, ingresados, ricoverati,
     degenti, posti letto occupati, totale ospedalizzati, internados, leitos ocupados, ocupação, bezetting, bezette bedden,
     beläggning, inneliggande, inneliggende, indlagte, zajęte łóżka, hospitalizowani, obsazená lůžka, занято коек, 在院, 在院人数,
     在院患者数, 入院患者数, 재원 환자`,
    `totalconffluhosppats, totalconfrsvhosppats, total adult patients hospitalized confirmed covid 7 day sum`,
  ),
  mentions:
    /census|occup|\bocc( ?d)?\b|ocupa|beleg|bezet|\bin ?patients?\b|\bin (hospital|beds?|house)\b|hospitali[sz](ed|es|ados)|beds? (in ?use|used)|\bcurrent\w* (\w+ )*(patients|admitted)|\bcenso\b/,
  lastResorts: keysOf("patients, total patients, patienten, pacientes, pazienti, hosp"),
  never: new RegExp(`${NOT_A_COUNT}|\\b(new|newly)\\b|^(?!.*current).*(${ARRIVING})|\\btract\\b`),
  holds: isNumber,
};

export const MEASURE: Term = {
  names: names("measure, metric, metric name, measure name, indicator, variable, target, series, kennzahl, indicateur"),
};

export const VALUE: Term = {
  names: names(
    "value, metric value",
    "count, n, number, total, valeur, wert, anzahl, valor, valore, aantal, observation",
  ),
  holds: isNumber,
};
