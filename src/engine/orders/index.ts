export { Curve } from "./curve.ts";
export { type DailyItem, dailyItem } from "./daily.ts";
export { planOrders } from "./plan.ts";
export { MAX_ORDERS } from "./planner.ts";
export { INSTANT, Shelf, stockUpTo } from "./shelf.ts";
export { HORIZON, MAX_RECEIPTS, readStock, type Start } from "./stock-input.ts";
export {
  type DayStock,
  type OrderOptions,
  type OrderPlan,
  type PlannedOrder,
  type ReceiptInput,
  type Shortage,
  STOCK_STATUSES,
  type StockInput,
  type StockStatus,
} from "./types.ts";
export { wholeLot } from "./words.ts";
