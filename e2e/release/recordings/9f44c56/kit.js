import { extractedMaker as e } from "@effcss/core/internal";
// app/kit/badge.css.ts
var t = /* @__PURE__ */ e({
	id: "f699vjg0x2",
	css: "",
	tokens: ["badge", "badge_size--l"]
});
export { t as badge };
