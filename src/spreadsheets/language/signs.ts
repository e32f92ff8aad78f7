// Headers that show what a file is, as Shopify, Odoo, ERPNext, Business Central and SAP write them. Each is tested against `plainWords`.

const QUANTITY = "(qty|quantity|units|menge)";

/** Where there are several patterns, the surest comes first. */
export const SIGNS_OF = {
  onHand: [
    /^(?!.*\b(value|cost|days|weeks|new)\b).*\bon ?hand\b/,
    new RegExp(
      `^(actual|balance|bal|closing|inventoried) ${QUANTITY}$|^unrestr(icted)?( use)?( stock)?$|^frei verwendbar$`,
    ),
    new RegExp(
      `^((current|closing|physical|total|in|${QUANTITY} in) )?(stock|inventory|lager ?bestand|bestand|existencias?|estoque|giacenza)( (${QUANTITY}|level|actual|atual))?$`,
    ),
    new RegExp(`^(available|free)( (${QUANTITY}|stock|not editable))?$|^${QUANTITY} available$`),
  ],
  /** What a stock file gives beside the stock. */
  promised: [
    /\b(reserved|committed|incoming|outgoing|planned|projected|ordered|on (\w+ )?order|forecasted|min|max)\b/,
  ],
  /** Such a figure is already less what is owed. */
  available: [/\b(available|free)\b/],
  owed: [
    new RegExp(
      `^(${QUANTITY} )?(committed|reserved|allocated|owed|backordered|on sales orders?)( (${QUANTITY}|stock|not editable))?$`,
    ),
    /^(outgoing|backorders?|open sales orders?|reserviert)$/,
  ],
  onOrder: [
    new RegExp(
      `^(${QUANTITY} )?(incoming|ordered|on (purch(ase)? )?order|on po)( (${QUANTITY}|not editable))?$|^offene bestellmenge$`,
    ),
  ],
  /** Production orders, for the item and for what is made of it. */
  inProduction: [
    new RegExp(`^(${QUANTITY} )?(on prod(uction)? orders?|in production)$|^planned ${QUANTITY}$`),
  ],
  owedToProduction: [new RegExp(`^reserved ${QUANTITY} for production$|^${QUANTITY} on component lines$`)],
  /** Shopify counts this within what is on hand. */
  withheld: [/^unavailable( not editable)?$/],
  /** Odoo's places for what is no longer, or not yet, in stock. */
  elsewhere: [/^(partners?|partner locations?|virtual locations?)\b|\bquality control$/],
  /** How many of the item's own units one of an order's makes. */
  perUnit: [new RegExp(`^${QUANTITY} per unit of measure$|^(uom )?conversion factor$`)],
  /** Stock that may not be sold, as a header, or as a row's status or place. */
  blocked: [
    /\b(blocked|quarantined?|damaged|rejected|on hold|scrap|expired|unavailable|(in )?quality insp(ection)?|gesperrt|sperrbestand)\b/,
  ],
  /** A day on which the whole file was counted. */
  countDate: [/^((stock|snapshot|report|count(ed)?) )?date$|^as of( date)?$|^(stichtag|datum)$/],
  reference: [
    /^(document|doc|po|purchase order|purchasing doc(ument)?|purch doc|order)( (no|number|reference|ref))?$|^(reference|einkaufsbeleg|bestellnummer)$/,
  ],
  /** What only a count of stock has. */
  counting: [
    new RegExp(
      `^(reserved ${QUANTITY}|(incoming|in|inventory|stock|snapshot|count(ed)?) date|as of( date)?)$`,
    ),
  ],
  /** The two sides of a ledger that has a column for each. */
  inward: [new RegExp(`^(${QUANTITY} )?(in|inwards?|received|receipts?|purchased)( ${QUANTITY})?$`)],
  outward: [
    new RegExp(
      `^(${QUANTITY} )?(out|outwards?|issued|issues|consumed)( ${QUANTITY})?$|^(net )?(items|units) sold$`,
    ),
  ],
  quantity: [new RegExp(`\\b${QUANTITY}\\b`)],
  outstanding: [
    new RegExp(
      `^(outstanding|open|pending|offene) ${QUANTITY}$|^${QUANTITY} (outstanding|open|pending|to receive|to be received)$`,
    ),
    /^still to be (delivered|del) qty$|^(qty |quantity )?on order$|^offene bestellmenge$/,
  ],
  received: [new RegExp(`^(received ${QUANTITY}|${QUANTITY} received|received)$`)],
  purchase: [
    /\b(buy from|purchase order|purchasing doc(ument)?|po (no|number|date|qty|quantity)|purch doc|einkaufsbeleg|bestellnummer)\b|^po$/,
    /\b(expected|requested|promised|planned) (receipt|arrival)\b|^eta$/,
  ],
  due: [
    /\b(delivery|due|receipt|required by|reqd by|expected|scheduled?|arrival|eta|liefertermin|lieferdatum)\b/,
  ],
  supplier: [/\b(vendor|supplier|lieferant|proveedor|fornecedor|fournisseur|fornitore)\b/],
  selling: [
    /\b(customer|sell to|sold|shipment date|lineitem|kunde|cliente|client|ventas|vendas|absatz)\b|^(?!.*\bon sales\b).*\bsales\b(?! price)/,
  ],
  forecast: [/\b(forecast|fcst|budget|prognose|prevision|previsao|previsione|pronostico)\b/],
  returns: [new RegExp(`^(returns?|returned|refunded)( ${QUANTITY})?$|^${QUANTITY} (returned|refunded)$`)],
  stockout: [/\b(out of stock|stock ?outs?|oos)\b/],
  /** Lines of one order share it. */
  order: [/^(name|order|order (id|no|number|name|reference))$/],
};

export type Sign = keyof typeof SIGNS_OF;
