// What other languages call things. Phrases are compared without case, accents, punctuation or linking words.
import type { Field } from "../fields.ts";

interface Language {
  /** For each field, phrases between commas, in tiers from the surest to the loosest. */
  fields: Partial<Record<Field, string[]>>;
  /** The words on the right are read as the English one on the left. */
  words: Record<string, string>;
  /** From January to December. A slash parts the spellings of one month. */
  months: string;
}

const SPANISH: Language = {
  fields: {
    name: [
      "código de artículo, código de producto, código de material",
      "código, referencia, clave",
      "artículo, producto, insumo",
      "nombre",
    ],
    description: ["descripción, descripción del artículo, descripción del producto"],
    tags: ["etiquetas"],
    demandRate: ["demanda", "consumo, unidades vendidas, cantidad vendida"],
    productionRate: ["tasa de producción, ritmo de producción, capacidad de producción"],
    setupCost: [
      "costo de pedido, costo por pedido, costo de pedir, costo de ordenar, costo de orden, costo por orden, costo de preparación, costo de emisión, costo de lanzamiento",
    ],
    holdingCost: [
      "costo de mantenimiento, costo de mantener, costo de almacenamiento, costo de almacenaje, costo de posesión",
    ],
    backorderCost: ["costo de pedido pendiente, costo de pedidos pendientes"],
    lostSaleCost: ["costo de venta perdida, costo de ventas perdidas"],
    setupHours: ["tiempo de preparación, tiempo de cambio, tiempo de setup"],
    leadTimeDays: [
      "plazo de entrega, tiempo de entrega, plazo de aprovisionamiento, tiempo de reposición, plazo de reposición",
    ],
    minLotSize: ["lote mínimo, pedido mínimo, cantidad mínima de pedido"],
    maxLotSize: ["lote máximo, pedido máximo, cantidad máxima de pedido"],
    lotMultiple: ["múltiplo, múltiplo de pedido, unidades por caja"],
    demandDeviation: [
      "desviación estándar de la demanda, desviación estándar, desviación típica, desviación de la demanda, desviación",
    ],
    leadTimeDeviationDays: [
      "desviación del plazo de entrega, desviación estándar del plazo de entrega, desviación estándar del tiempo de entrega",
    ],
    serviceLevel: ["nivel de servicio"],
    currentLotSize: ["lote actual, tamaño de lote actual"],
    unitCost: ["costo unitario, costo por unidad", "precio de compra", "precio unitario", "costo, precio"],
    holdingRate: ["tasa de mantenimiento, tasa de posesión, tasa de almacenamiento"],
    priceUnit: ["unidad de precio"],
  },
  words: {
    costo: "coste costos costes",
    per: "por al",
    unit: "unidad unidades unitario unitaria ud uds piezas",
    case: "caja cajas",
    hour: "hora horas",
    minute: "minuto minutos",
    second: "segundos",
    day: "dia dias diaria diario",
    week: "semana semanas semanal semanales",
    month: "mes meses mensual mensuales",
    quarter: "trimestre trimestres trimestral",
    year: "ano anos anual anuales",
    half: "semestre semestral quincena quincenal bimestral",
    thousand: "miles",
    percent: "porcentaje",
    quantity: "cantidad cant",
    average: "promedio media medio",
    last: "ultimos ultimas ultimo",
    in: "en",
    value: "importe monto valor",
    working: "habiles laborables",
    sales: "ventas venta",
    sold: "vendida vendidas vendidos",
    date: "fecha",
    period: "periodo",
    location: "almacen bodega ubicacion centro planta tienda sucursal",
  },
  months:
    "enero/ene febrero marzo abril/abr mayo junio julio agosto/ago septiembre/setiembre octubre noviembre diciembre/dic",
};

const PORTUGUESE: Language = {
  fields: {
    name: ["código do item, código do produto, código do artigo", "", "produto, artigo", "nome"],
    description: ["descrição, descrição do item, descrição do produto"],
    demandRate: ["procura"],
    productionRate: ["taxa de produção, capacidade de produção"],
    setupCost: ["custo de pedido, custo por pedido, custo de encomenda, custo de setup, custo de preparação"],
    holdingCost: [
      "custo de manutenção, custo de armazenagem, custo de armazenamento, custo de estocagem, custo de posse, custo de carregamento",
    ],
    backorderCost: ["custo de atraso, custo de pedido pendente"],
    lostSaleCost: ["custo de venda perdida, custo de vendas perdidas"],
    setupHours: ["tempo de setup, tempo de preparação, tempo de troca"],
    leadTimeDays: [
      "prazo de entrega, tempo de entrega, tempo de reposição, prazo de reposição, tempo de ressuprimento",
    ],
    demandDeviation: ["desvio padrão da demanda, desvio padrão, desvio da demanda, desvio"],
    leadTimeDeviationDays: ["desvio padrão do prazo de entrega, desvio padrão do lead time"],
    serviceLevel: ["nível de serviço"],
    currentLotSize: ["lote atual, tamanho de lote atual"],
    unitCost: ["custo unitário, custo por unidade", "preço de compra", "preço unitário", "custo, preço"],
    holdingRate: [
      "taxa de manutenção, taxa de armazenagem, taxa de posse, taxa de carregamento, taxa de carrying",
    ],
    priceUnit: ["unidade de preço"],
  },
  words: {
    per: "ao",
    unit: "unidade un unid und pecas",
    case: "caixa caixas",
    week: "semanais",
    month: "mensal mensais",
    year: "anuais",
    half: "quinzena quinzenal",
    thousand: "milhares",
    percent: "percentual percentagem",
    quantity: "quantidade qtd qtde",
    in: "em",
    working: "uteis",
    sales: "vendas venda",
    date: "data",
    location: "armazem deposito loja filial",
  },
  months:
    "janeiro fevereiro/fev marco abril maio/mai junho julho agosto setembro/set outubro/out novembro dezembro/dez",
};

const GERMAN: Language = {
  fields: {
    name: [
      "Artikelnummer, Artikelnr, Art-Nr, Materialnummer, Materialnr, Teilenummer, Sachnummer, Produktnummer",
      "",
      "Artikel, Produkt",
    ],
    description: ["Bezeichnung, Beschreibung, Artikelbezeichnung, Materialkurztext, Kurztext"],
    demandRate: ["Bedarf, Nachfrage, Bedarfsmenge", "Verbrauch, Absatz, Absatzmenge, Verbrauchsmenge"],
    productionRate: ["Produktionsrate, Produktionsgeschwindigkeit, Produktionskapazität"],
    setupCost: [
      "Rüstkosten, Bestellkosten, bestellfixe Kosten, fixe Bestellkosten, Kosten pro Bestellung, Bestellkosten pro Bestellung, Auflagekosten",
    ],
    holdingCost: ["Lagerkosten, Lagerhaltungskosten, Lagerstückkosten"],
    backorderCost: ["Rückstandskosten, Verzugskosten"],
    setupHours: ["Rüstzeit, Umrüstzeit"],
    leadTimeDays: ["Lieferzeit, Wiederbeschaffungszeit, Planlieferzeit, Beschaffungszeit, Vorlaufzeit, WBZ"],
    minLotSize: ["Mindestbestellmenge, Mindestlosgröße, Mindestmenge"],
    maxLotSize: ["Höchstbestellmenge, maximale Losgröße, Höchstlosgröße"],
    lotMultiple: ["Verpackungseinheit, VPE, Rundungswert, Gebindegröße"],
    demandDeviation: ["Standardabweichung Bedarf, Standardabweichung der Nachfrage, Standardabweichung"],
    leadTimeDeviationDays: ["Standardabweichung Lieferzeit, Standardabweichung Wiederbeschaffungszeit"],
    serviceLevel: ["Servicegrad, Servicelevel, Lieferbereitschaftsgrad"],
    currentLotSize: ["aktuelle Losgröße, bisherige Losgröße, aktuelle Bestellmenge"],
    unitCost: [
      "Stückkosten",
      "Einstandspreis, Einkaufspreis, Standardpreis, EK-Preis",
      "Stückpreis, Einzelpreis",
      "Preis",
    ],
    holdingRate: ["Lagerkostensatz, Lagerhaltungskostensatz, Lagerzinssatz"],
    priceUnit: ["Preiseinheit"],
  },
  words: {
    per: "pro je",
    unit: "stuck stk einheit einheiten",
    case: "karton kartons",
    pallet: "palette paletten",
    reel: "rolle rollen",
    hour: "stunde stunden",
    minute: "minuten",
    second: "sekunden",
    day: "tag tage tagen taglich taglicher tagliche",
    week: "woche wochen wochentlich wochentlicher wochentliche kw kalenderwoche",
    month: "monat monate monaten monatlich monatlicher monatliche",
    quarter: "quartal quartale",
    year: "jahr jahre jahren jahrlich jahrlicher jahrliche",
    half: "halbjahr halbjahrlich",
    thousand: "tsd tausend",
    million: "mio",
    percent: "prozent",
    quantity: "menge anzahl stuckzahl",
    average: "durchschnitt durchschnittlich durchschnittlicher durchschnittliche mittlerer",
    last: "letzte letzten",
    in: "im",
    value: "wert umsatz betrag",
    working: "arbeitstage arbeitstagen werktage werktagen",
    date: "datum",
    period: "periode",
    location: "lager lagerort werk standort filiale",
  },
  months:
    "januar/janner februar marz/mrz/maerz april mai juni juli august september oktober/okt november dezember",
};

const FRENCH: Language = {
  fields: {
    name: ["code article, code produit, référence article, référence produit", "réf", "produit", "nom"],
    description: ["désignation, libellé"],
    tags: ["étiquettes"],
    demandRate: ["demande", "consommation, besoin, besoins"],
    productionRate: ["taux de production, cadence de production, capacité de production"],
    setupCost: [
      "coût de commande, coût par commande, coût de passation, coût de passation de commande, coût de lancement, coût de réglage",
    ],
    holdingCost: ["coût de stockage, coût de possession, coût de détention"],
    backorderCost: ["coût de retard"],
    lostSaleCost: ["coût de vente perdue, coût des ventes perdues"],
    setupHours: ["temps de réglage, temps de changement, temps de changement de série"],
    leadTimeDays: [
      "délai de livraison, délai d'approvisionnement, délai de réapprovisionnement, délai fournisseur",
      "délai",
    ],
    minLotSize: ["lot minimum, commande minimum, minimum de commande, quantité minimale de commande"],
    maxLotSize: ["lot maximum, commande maximum, quantité maximale de commande"],
    lotMultiple: ["multiple de commande, colisage"],
    demandDeviation: ["écart type de la demande, écart type"],
    leadTimeDeviationDays: ["écart type du délai"],
    serviceLevel: ["niveau de service, taux de service"],
    currentLotSize: ["lot actuel, taille de lot actuelle"],
    unitCost: ["coût unitaire", "prix d'achat, coût d'achat", "prix unitaire", "coût, prix"],
    holdingRate: ["taux de possession, taux de détention, taux de stockage"],
    priceUnit: ["unité de prix"],
  },
  words: {
    per: "par",
    unit: "unite unites unitaire",
    pallet: "palettes",
    reel: "bobine bobines",
    hour: "heure heures",
    second: "secondes",
    day: "jour jours journalier journaliere quotidien quotidienne",
    week: "semaine semaines hebdomadaire hebdo",
    month: "mois mensuel mensuelle mensuels mensuelles",
    quarter: "trimestriel trimestrielle",
    year: "an ans annee annees annuel annuelle annuels annuelles",
    thousand: "milliers",
    percent: "pourcentage",
    quantity: "quantite quantites qte",
    average: "moyen moyenne",
    last: "derniers dernieres",
    value: "valeur montant",
    working: "ouvres ouvrables",
    sales: "ventes vente",
    sold: "vendue vendues",
    location: "entrepot magasin usine",
  },
  months:
    "janvier/janv fevrier/fevr mars avril/avr mai juin juillet/juil aout septembre octobre novembre decembre",
};

const ITALIAN: Language = {
  fields: {
    name: ["codice articolo, codice prodotto", "codice", "articolo, prodotto"],
    description: ["descrizione, descrizione articolo"],
    tags: ["etichette"],
    demandRate: ["domanda, fabbisogno", "consumi"],
    productionRate: ["tasso di produzione, ritmo di produzione, capacità produttiva"],
    setupCost: [
      "costo di ordinazione, costo d'ordine, costo per ordine, costo di emissione ordine, costo di attrezzaggio, costo di setup",
    ],
    holdingCost: ["costo di mantenimento, costo di stoccaggio, costo di giacenza, costo di magazzino"],
    lostSaleCost: ["costo di vendita persa, costo di mancata vendita"],
    setupHours: ["tempo di attrezzaggio, tempo di setup"],
    leadTimeDays: ["tempo di consegna, tempi di consegna, tempo di approvvigionamento, tempo di riordino"],
    minLotSize: ["lotto minimo, ordine minimo, quantità minima d'ordine"],
    maxLotSize: ["lotto massimo, ordine massimo"],
    lotMultiple: ["multiplo d'ordine, pezzi per confezione"],
    demandDeviation: ["deviazione standard della domanda, deviazione standard"],
    leadTimeDeviationDays: ["deviazione standard del tempo di consegna"],
    serviceLevel: ["livello di servizio"],
    currentLotSize: ["lotto attuale"],
    unitCost: ["", "prezzo di acquisto, costo di acquisto", "prezzo unitario", "prezzo"],
    holdingRate: ["tasso di mantenimento, tasso di giacenza"],
    priceUnit: ["unità di prezzo"],
  },
  words: {
    unit: "unita pezzo pezzi pz",
    case: "scatola scatole cartoni",
    hour: "ora ore",
    second: "secondi",
    day: "giorno giorni giornaliero giornaliera gg",
    week: "settimana settimane settimanale",
    month: "mese mesi mensile mensili",
    quarter: "trimestrale trimestri",
    year: "anno anni annuo annua annui annuale annuali",
    half: "semestrale",
    thousand: "migliaia",
    percent: "percentuale",
    quantity: "quantita qta",
    last: "ultimi",
    value: "valore importo fatturato",
    working: "lavorativi",
    sales: "vendite",
    sold: "venduta venduti",
    location: "magazzino stabilimento negozio sede",
  },
  months:
    "gennaio/gen febbraio marzo aprile maggio/mag giugno/giu luglio/lug agosto settembre/sett ottobre/ott novembre dicembre",
};

export const LANGUAGES = [SPANISH, PORTUGUESE, GERMAN, FRENCH, ITALIAN];

/** Left out between two other words, so that "coût de commande" and "Cout_Commande" are one phrase. */
export const LINKING_WORDS = new Set("de del della dello dei di da do dos du des la le el il der".split(" "));
