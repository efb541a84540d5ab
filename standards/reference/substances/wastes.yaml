# Solid and liquid wastes. `waste` is the route that a default data set assumes where a line's `disposal` names none.
substances:
  - {id: hazardous_waste, waste: incineration, name: {zh: 危险废物, en: Hazardous waste}, aliases: [危废, 危险废弃物, 危险固废, 实验室废液]}
  - {id: spent_acid, form_of: hazardous_waste, waste: recovery, name: {zh: 废酸, en: Spent acid}, aliases: [废硫酸, 净化废酸, 废盐酸, 废硝酸, spent sulfuric acid]}
  - {id: organic_waste, form_of: hazardous_waste, name: {zh: 有机废液, en: Organic waste liquid}, aliases: [精馏残液, 精馏残渣, 蒸馏残液, 蒸馏残渣, 釜残, 有机残液, 废有机溶剂, distillation residue]}
  - {id: waste_oil, form_of: hazardous_waste, name: {zh: 废矿物油, en: Waste oil}, aliases: [废机油, 废润滑油, 废油, 废液压油, 废导热油]}
  - {id: spent_catalyst, form_of: hazardous_waste, name: {zh: 废催化剂, en: Spent catalyst}}
  - {id: spent_carbon, form_of: hazardous_waste, name: {zh: 废活性炭, en: Spent activated carbon}}
  - {id: solid_waste, waste: landfill, name: {zh: 固体废物, en: Solid waste}, aliases: [固废, 一般固废, 一般固体废物, 一般工业固废, 一般工业固体废物, 固体废弃物, 废渣]}
  - {id: sludge, form_of: solid_waste, name: {zh: 污泥, en: Sludge}, aliases: [铁泥], endings: [污泥]}
  - {id: filter_cake, form_of: solid_waste, name: {zh: 滤渣, en: Filter cake}, endings: [滤渣, 滤饼]}
  - {id: ash, form_of: solid_waste, name: {zh: 炉渣, en: Ash and slag}, aliases: [煤渣, 灰渣, 粉煤灰]}
  - {id: refuse, form_of: solid_waste, name: {zh: 生活垃圾, en: Household refuse}}
