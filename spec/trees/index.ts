export {
  describeNode,
  descriptionLength,
  dfuds,
  dfudsBits,
  dfudsChildren,
  dfudsDirect,
  dfudsDirectPosition,
  dfudsLt,
  dfudsPosition,
  dfudsPrime,
  dfudsSt,
} from "./dfuds.js";
export * from "./dfuds-navigation.js";
export * from "./level-order.js";
export * from "./level-order-to-path.js";
export * from "./louds.js";
export * from "./louds-prefixed.js";
export { balanced, enclose, findClose, findOpen } from "./parentheses.js";
export * from "./pre-order.js";
export * from "./tree.js";
