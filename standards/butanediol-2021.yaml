format: 1
standard: butanediol
edition: 2021
name: {zh: "1,4-丁二醇", en: "1,4-Butanediol"}
aliases: [丁二醇, BDO]
title:
  zh: 绿色设计产品评价技术规范 1,4-丁二醇
  en: Technical specification for green-design product assessment — 1,4-Butanediol
designations: [HG/T 5867-2021]
misprints: [HG/H 5867-2021]
scope:
  zh: 以炔醛、顺酐或烯丙醇等路线制得的 1,4-丁二醇；表 1 只为这三条路线给出基准值。
  en: 1,4-Butanediol from routes such as acetylene, maleic anhydride and allyl alcohol. Table 1 has limits for these three only.

variants:
  - id: route
    name: {zh: 工艺路线, en: Route}
    options:
      - {id: acetylene, name: {zh: 炔醛法, en: Acetylene (Reppe)}}
      - {id: maleic_anhydride, name: {zh: 顺酐法, en: Maleic anhydride}}
      - {id: allyl_alcohol, name: {zh: 烯丙醇法, en: Allyl alcohol}}

# Clause 5.1
requirements:
  - id: 5.1.1
    question:
      zh: 工艺是否属于国家鼓励的先进技术，能耗是否达到 GB 31824 先进值，且在推行清洁生产审核？
      en: Is the technology an advanced one that the state encourages, with energy use at GB 31824's advanced level and cleaner-production audits under way?
    statement:
      zh: 工艺属于国家鼓励的先进技术，能耗达到 GB 31824 先进值，并推行清洁生产审核。
      en: The technology is an advanced one that the state encourages, energy use is at GB 31824's advanced level, and cleaner-production audits are under way.
    note:
      zh: GB 31824 已于 2024-12-01 被 GB 21343-2023 代替。本条由企业自行申报，不根据能耗数据判定。
      en: GB 21343-2023 replaced GB 31824 on 2024-12-01. The company declares this answer; it is not derived from the energy figures.
  - id: 5.1.2
    question:
      zh: 排放是否满足排污许可、总量控制和 GB 31571 的限值，危险废物从贮存、使用到处置是否都合乎国家及当地规定？
      en: Are emissions within the discharge permit, the total-load quotas and GB 31571, and is hazardous waste stored, used and disposed of under national and local rules?
    statement:
      zh: 排放满足排污许可、总量控制和 GB 31571 的限值；危险废物从贮存、使用到处置均合乎国家及当地规定。
      en: Emissions are within the discharge permit, the total-load quotas and GB 31571. Hazardous waste is stored, used and disposed of under national and local rules.
  - id: 5.1.3
    question:
      zh: 装置的废物是否都得到利用或无害化，废气、废水、固废是否均达标？
      en: Is the plant's waste put to use or made harmless, with exhaust, wastewater and solid waste all within their limits?
    statement:
      zh: 装置的废物都得到利用或无害化，废气、废水、固废均达标。
      en: The plant's waste is put to use or made harmless, and exhaust, wastewater and solid waste are within their limits.
  - id: 5.1.4
    question:
      zh: 材料和用能设备中，是否已无国家或行业淘汰的品种？
      en: Is the plant free of materials and energy-using equipment that the state or the industry has phased out?
    statement:
      zh: 材料和用能设备中，没有国家或行业淘汰的品种。
      en: No material or energy-using equipment is one that the state or the industry has phased out.
  - id: 5.1.5
    question:
      zh: 装置是否由 DCS 控制，并另有独立的安全仪表系统（SIS）？
      en: Is the plant run by a DCS, with a separate safety instrumented system (SIS)?
    statement:
      zh: 装置由 DCS 控制，并另有独立的安全仪表系统（SIS）。
      en: The plant is run by a DCS, with a separate safety instrumented system (SIS).
  - id: 5.1.6
    question:
      zh: 评价日之前的三年，是否做到重大安全事故和重大污染事故均为零？
      en: Were the three years before the assessment date free of major safety and pollution accidents?
    statement:
      zh: 评价日之前的三年内，没有重大安全事故和重大污染事故。
      en: The three years before the assessment date are free of major safety and pollution accidents.
  - id: 5.1.7
    question:
      zh: 安全生产标准化是否达到 AQ/T 9006？
      en: Does work-safety standardisation meet AQ/T 9006?
    statement:
      zh: 安全生产标准化达到 AQ/T 9006。
      en: Work-safety standardisation meets AQ/T 9006.
  - id: 5.1.8
    question:
      zh: 能源计量是否满足 GB 17167，电机能效是否都不低于二级？
      en: Does energy metering meet GB 17167, and are the motors of efficiency grade 2 or better?
    statement:
      zh: 能源计量满足 GB 17167，电机能效不低于二级。
      en: Energy metering meets GB 17167, and the motors are of efficiency grade 2 or better.
  - id: 5.1.9
    question:
      zh: 环境、质量、职业健康安全三个体系（GB/T 24001、GB/T 19001、GB/T 28001 或行业 HSE）是否都在运行，且有能耗物耗考核制度或 GB/T 23331 能源管理体系？
      en: Are environmental, quality and health-and-safety systems running (GB/T 24001, GB/T 19001, GB/T 28001 or the industry's HSE), along with either formal reviews of energy and material use or a GB/T 23331 system?
    statement:
      zh: 运行环境、质量、职业健康安全三个体系（GB/T 24001、GB/T 19001、GB/T 28001 或行业 HSE），并有能耗物耗考核制度或 GB/T 23331 能源管理体系。
      en: Environmental, quality and health-and-safety systems are running (GB/T 24001, GB/T 19001, GB/T 28001 or the industry's HSE), along with either formal reviews of energy and material use or a GB/T 23331 system.
  - id: 5.1.10
    question:
      zh: 是否有依《危险化学品安全管理条例》运行的管理制度？
      en: Is a safety system running under the Regulations on the Safe Management of Hazardous Chemicals?
    statement:
      zh: 有依《危险化学品安全管理条例》运行的管理制度。
      en: A safety system runs under the Regulations on the Safe Management of Hazardous Chemicals.
  - id: 5.1.11
    binding: false
    question:
      zh: 是否已公开环境信息，并作出责任关怀承诺？
      en: Does the company publish its environmental information, and has it pledged Responsible Care?
    statement:
      zh: 环境信息对外公开，并有责任关怀承诺。
      en: The company publishes its environmental information and has pledged Responsible Care.

# Yearly totals for the formulas of Annex A
figures:
  - id: output
    name: {zh: 产量, en: Output}
    unit: t
    positive: true
    includes: {zh: "全年产出的全部 1,4-丁二醇。", en: "All 1,4-butanediol made in the year."}
  - id: conforming_output
    name: {zh: 合格产品产量, en: Conforming output}
    unit: t
    positive: true
    default_from: output
    at_most: output
    includes:
      zh: 产量中质量合格的部分；不填则取产量。
      en: The part of the output that met specification; all of it if left out.
    excludes: {zh: 不合格品。, en: Off-specification product.}
  - id: acetylene
    name: {zh: 乙炔, en: Acetylene}
    substance: acetylene
    unit: t
    raw_material: true
    includes: {zh: 全年投入的乙炔（炔醛法）。, en: Acetylene fed in the year (acetylene route).}
  - id: formaldehyde
    name: {zh: 甲醛, en: Formaldehyde}
    substance: formaldehyde
    unit: t
    raw_material: true
    includes:
      zh: 全年投入的甲醛溶液，按实物量计（炔醛法）。
      en: Formaldehyde solution fed in the year, as weighed (acetylene route).
  - id: formaldehyde_concentration
    name: {zh: 甲醛浓度, en: Formaldehyde concentration}
    unit: "%"
    concentration_of: formaldehyde
    includes:
      zh: 溶液的质量分数，常见为 37；用量已折纯则填 100。
      en: Strength by mass, often 37; post 100 if the amount is on a pure basis.
  - id: hydrogen
    name: {zh: 氢气, en: Hydrogen}
    substance: hydrogen
    unit: t
    raw_material: true
    includes: {zh: 全年作为原料投入的氢气。, en: Hydrogen fed as a raw material in the year.}
  - id: n_butane
    name: {zh: 正丁烷, en: n-Butane}
    substance: n_butane
    unit: t
    raw_material: true
    includes: {zh: 全年投入的正丁烷（顺酐法）。, en: n-Butane fed in the year (maleic anhydride route).}
  - id: allyl_alcohol
    name: {zh: 烯丙醇, en: Allyl alcohol}
    substance: allyl_alcohol
    unit: t
    raw_material: true
    includes:
      zh: 全年投入的烯丙醇，按实物量计（烯丙醇法）。
      en: Allyl alcohol fed in the year, as weighed (allyl alcohol route).
  - id: allyl_alcohol_concentration
    name: {zh: 烯丙醇浓度, en: Allyl alcohol concentration}
    unit: "%"
    concentration_of: allyl_alcohol
    includes:
      zh: 质量分数；用量已折纯则填 100。
      en: Strength by mass; post 100 if the amount is on a pure basis.
  - id: methanol
    name: {zh: 甲醇, en: Methanol}
    substance: methanol
    unit: t
    raw_material: true
    includes: {zh: 全年投入的甲醇（烯丙醇法）。, en: Methanol fed in the year (allyl alcohol route).}
  - id: process_water
    name: {zh: 生产水, en: Process water}
    substance: water
    unit: t
    water: true
    includes: {zh: 工艺消耗的水；没有则填 0。, en: Water consumed by the process; post 0 for none.}
  - id: domestic_water
    name: {zh: 生活水, en: Domestic water}
    substance: water
    unit: t
    water: true
    includes: {zh: 厂区生活消耗的水；没有则填 0。, en: Water for domestic use on site; post 0 for none.}
  - id: raw_water
    name: {zh: 原水, en: Raw water}
    substance: water
    unit: t
    water: true
    includes: {zh: 未经处理直接使用的水；没有则填 0。, en: Water used untreated; post 0 for none.}
    excludes: {zh: 已计入其他五项的水。, en: Water counted under the other five.}
  - id: circulating_water
    name: {zh: 循环水, en: Circulating water}
    substance: water
    unit: t
    water: true
    includes: {zh: 循环水系统的补水；没有则填 0。, en: Make-up to the circulating system; post 0 for none.}
    excludes: {zh: 系统内的循环量。, en: The volume circulated.}
  - id: steam_water
    name: {zh: 蒸汽水, en: Steam water}
    substance: water
    unit: t
    water: true
    includes: {zh: 以蒸汽形式消耗的水；没有则填 0。, en: Water consumed as steam; post 0 for none.}
  - id: other_water
    name: {zh: 其他新鲜水, en: Other fresh water}
    substance: water
    unit: t
    water: true
    includes: {zh: 前五项之外的新鲜水；没有则填 0。, en: Fresh water outside the other five; post 0 for none.}
  - id: spent_acid_regenerated
    name: {zh: 废酸再生回用量, en: Spent acid regenerated}
    unit: t
    includes: {zh: 再生之后重新使用的废硫酸。, en: Spent sulfuric acid regenerated and used again.}
  - id: spent_acid_generated
    name: {zh: 净化废酸产生量, en: Spent acid generated}
    substance: spent_acid
    unit: t
    includes: {zh: 净化乙炔时产生的全部废硫酸。, en: All spent sulfuric acid from purifying acetylene.}
  - id: purge_gas_recovered
    name: {zh: 弛放气回收量, en: Purge gas recovered}
    unit: t
    includes:
      zh: 经变压吸附（PSA）收回再用的氢气。
      en: Hydrogen won back by pressure swing adsorption and used again.
  - id: purge_gas_theoretical
    name: {zh: 弛放气理论量, en: Theoretical purge gas}
    unit: t
    includes:
      zh: 若不回收，全年理论上会放空的氢气。
      en: Hydrogen that would in theory be vented in the year with no recovery.
  - id: butanol_sold
    name: {zh: 丁醇外售量, en: Butanol sold}
    substance: butanol
    co_product: true
    unit: t
    includes: {zh: 提纯后作为商品卖出的副产丁醇。, en: By-product butanol purified and sold.}
  - id: butanol_theoretical
    name: {zh: 丁醇理论生成量, en: Theoretical butanol}
    unit: t
    includes: {zh: 全年理论上生成的副产丁醇。, en: By-product butanol formed in theory in the year.}
  - id: wastewater
    name: {zh: 废水量, en: Wastewater}
    substance: wastewater
    unit: t
    water: true
    includes: {zh: 进入末端处理之前的废水。, en: Wastewater on its way to end treatment.}
    excludes: {zh: 清净下水。, en: Clean drain water.}
  - id: organic_waste_disposed
    name: {zh: 有机废液处置量, en: Organic waste liquid disposed of}
    unit: t
    includes: {zh: 全年得到无害化处置的有机废液。, en: Organic waste liquid safely disposed of in the year.}
    excludes: {zh: 仍在暂存的废液。, en: Liquid still in storage.}
  - id: organic_waste_generated
    name: {zh: 有机废液产生量, en: Organic waste liquid generated}
    substance: organic_waste
    unit: t
    includes: {zh: 全年产生的全部有机废液。, en: All organic waste liquid generated in the year.}
  - id: nickel
    name: {zh: 镍, en: Nickel}
    unit: mg/kg
    test_result: true
    includes: {zh: 产品中镍的测定值，可填未检出。, en: Nickel found in the product; may be a non-detect.}
  - id: chromium
    name: {zh: 铬, en: Chromium}
    unit: mg/kg
    test_result: true
    includes: {zh: 产品中铬的测定值，可填未检出。, en: Chromium found in the product; may be a non-detect.}
  - id: iron
    name: {zh: 铁, en: Iron}
    unit: mg/kg
    test_result: true
    includes: {zh: 产品中铁的测定值，可填未检出。, en: Iron found in the product; may be a non-detect.}
  - id: copper
    name: {zh: 铜, en: Copper}
    unit: mg/kg
    test_result: true
    includes: {zh: 产品中铜的测定值，可填未检出。, en: Copper found in the product; may be a non-detect.}
  - id: manganese
    name: {zh: 锰, en: Manganese}
    unit: mg/kg
    test_result: true
    includes: {zh: 产品中锰的测定值，可填未检出。, en: Manganese found in the product; may be a non-detect.}

# Table 1
indicators:
  - id: acetylene_use
    name: {zh: 乙炔消耗量, en: Acetylene consumption}
    group: resource
    unit: t/t
    direction: "<="
    limit:
      - {when: {route: acetylene}, value: 0.325}
      - {when: {route: [maleic_anhydride, allyl_alcohol]}, value: "-"}
    clause: A.1
    formula: acetylene / output
    method: &calculated {zh: 由年度数据算出, en: Calculated from yearly figures}
    stage: &acquisition {zh: 原材料获取, en: Raw material acquisition}
    minimum:
      value:
        - {when: {route: acetylene}, value: 0.289}
        - {when: {route: [maleic_anhydride, allyl_alcohol]}, value: "-"}
      basis: {zh: 每摩尔产品需要一摩尔乙炔, en: One mole of acetylene for each mole of product}

  - id: formaldehyde_use
    name: {zh: 甲醛消耗量, en: Formaldehyde consumption}
    group: resource
    unit: t/t
    direction: "<="
    limit:
      - {when: {route: acetylene}, value: 0.77}
      - {when: {route: [maleic_anhydride, allyl_alcohol]}, value: "-"}
    clause: A.1
    formula: formaldehyde * formaldehyde_concentration / 100 / output
    method: &pure {zh: 由年度数据算出，折 100%, en: "Calculated from yearly figures, on a 100% basis"}
    stage: *acquisition
    minimum:
      value:
        - {when: {route: acetylene}, value: 0.666}
        - {when: {route: [maleic_anhydride, allyl_alcohol]}, value: "-"}
      basis: {zh: 每摩尔产品需要两摩尔甲醛, en: Two moles of formaldehyde for each mole of product}

  - id: hydrogen_use
    name: {zh: 氢气消耗量, en: Hydrogen consumption}
    group: resource
    unit: t/t
    direction: "<="
    limit:
      - {when: {route: acetylene}, value: 0.055}
      - {when: {route: maleic_anhydride}, value: 0.13}
      - {when: {route: allyl_alcohol}, value: "-"}
    clause: A.1
    formula: hydrogen / output
    method: *calculated
    stage: *acquisition
    minimum:
      value:
        - {when: {route: acetylene}, value: 0.0447}
        - {when: {route: maleic_anhydride}, value: 0.112}
        - {when: {route: allyl_alcohol}, value: "-"}
      basis:
        zh: 每摩尔产品需要两摩尔氢气，顺酐法为五摩尔
        en: Two moles of hydrogen for each mole of product, or five from maleic anhydride

  - id: n_butane_use
    name: {zh: 正丁烷消耗量, en: n-Butane consumption}
    group: resource
    unit: t/t
    direction: "<="
    limit:
      - {when: {route: maleic_anhydride}, value: 1.10}
      - {when: {route: [acetylene, allyl_alcohol]}, value: "-"}
    clause: A.1
    formula: n_butane / output
    method: *calculated
    stage: *acquisition
    minimum:
      value:
        - {when: {route: maleic_anhydride}, value: 0.645}
        - {when: {route: [acetylene, allyl_alcohol]}, value: "-"}
      basis: {zh: 每摩尔产品需要一摩尔正丁烷, en: One mole of n-butane for each mole of product}

  - id: allyl_alcohol_use
    name: {zh: 烯丙醇消耗量, en: Allyl alcohol consumption}
    group: resource
    unit: t/t
    direction: "<="
    limit:
      - {when: {route: allyl_alcohol}, value: 0.975}
      - {when: {route: [acetylene, maleic_anhydride]}, value: "-"}
    clause: A.1
    formula: allyl_alcohol * allyl_alcohol_concentration / 100 / output
    method: *pure
    stage: *acquisition
    minimum:
      value:
        - {when: {route: allyl_alcohol}, value: 0.644}
        - {when: {route: [acetylene, maleic_anhydride]}, value: "-"}
      basis: {zh: 每摩尔产品需要一摩尔烯丙醇, en: One mole of allyl alcohol for each mole of product}

  - id: methanol_use
    name: {zh: 甲醇消耗量, en: Methanol consumption}
    group: resource
    unit: t/t
    direction: "<="
    limit:
      - {when: {route: allyl_alcohol}, value: 0.60}
      - {when: {route: [acetylene, maleic_anhydride]}, value: "-"}
    clause: A.1
    formula: methanol / output
    method: *calculated
    stage: *acquisition

  - id: fresh_water_use
    name: {zh: 新鲜水消耗量, en: Fresh water consumption}
    group: resource
    unit: t/t
    direction: "<="
    limit: 18
    clause: A.2
    formula: (process_water + domestic_water + raw_water + circulating_water + steam_water + other_water) / output
    method: *calculated
    stage: *acquisition
    water: true

  - id: spent_acid_reuse_rate
    name: {zh: 净化废酸再生重复利用率, en: Spent acid reuse rate}
    group: resource
    unit: "%"
    direction: ">="
    limit:
      - {when: {route: acetylene}, value: 90}
      - {when: {route: [maleic_anhydride, allyl_alcohol]}, value: "-"}
    clause: A.3
    formula: spent_acid_regenerated / spent_acid_generated * 100
    method: *calculated
    stage: *acquisition
    rate: true

  - id: purge_gas_recovery_rate
    name: {zh: 弛放气回收利用率, en: Purge gas recovery rate}
    group: resource
    unit: "%"
    direction: ">="
    limit: 90
    clause: A.4
    formula: purge_gas_recovered / purge_gas_theoretical * 100
    method: *calculated
    stage: *acquisition
    rate: true

  - id: butanol_recovery_rate
    name: {zh: 丁醇资源化利用率, en: Butanol recovery rate}
    group: resource
    unit: "%"
    direction: ">="
    limit: 90
    clause: A.5
    formula: butanol_sold / butanol_theoretical * 100
    method: *calculated
    stage: *acquisition
    rate: true

  - id: energy_use
    name: {zh: 单位产品综合能耗, en: Comprehensive energy consumption}
    group: energy
    unit: kgce/t
    direction: "<="
    limit:
      - {when: {route: acetylene}, value: 900}
      - {when: {route: maleic_anhydride}, value: 760}
      - {when: {route: allyl_alcohol}, value: 890}
    clause: 5.2
    formula: energy / output
    method: {zh: 按 GB/T 2589 折标准煤, en: Coal equivalent to GB/T 2589}
    stage: &production {zh: 产品生产, en: Production}

  - id: wastewater_discharge
    name: {zh: 单位产品废水排放量, en: Wastewater discharge}
    group: environment
    unit: t/t
    direction: "<="
    limit: 2.25
    clause: A.6
    formula: wastewater / conforming_output
    method: *calculated
    stage: *production
    water: true

  - id: organic_waste_disposal_rate
    name: {zh: 有机废液处置率, en: Organic waste liquid disposal rate}
    group: environment
    unit: "%"
    direction: "="
    limit: 100
    clause: 5.2
    formula: organic_waste_disposed / organic_waste_generated * 100
    method: *calculated
    stage: *production
    rate: true

  - id: purity
    name: {zh: "1,4-丁二醇质量分数", en: "1,4-Butanediol content by mass"}
    group: product
    unit: "%"
    direction: ">="
    limit: 99.7
    clause: 5.2
    method: &quality {zh: 按 GB/T 24768 测定, en: Tested to GB/T 24768}
    stage: *production
    test_report: true

  - id: water_content
    name: {zh: 水分, en: Water content}
    group: product
    unit: mg/kg
    direction: "<="
    limit: 200
    floor: 1  # Less is a percentage that was posted bare.
    clause: 5.2
    method: *quality
    stage: *production
    test_report: true

  - id: heavy_metals
    name: {zh: 重金属（镍、铬、铁、铜、锰）总量, en: "Total heavy metals (Ni, Cr, Fe, Cu, Mn)"}
    group: product
    unit: mg/kg
    direction: "<="
    limit: 5
    clause: 5.2
    formula: nickel + chromium + iron + copper + manganese
    method: {zh: 按 GB/T 17593 以 ICP 测定, en: Tested by ICP to GB/T 17593}
    stage: *production
    test_report: true

  - id: carbonyl_number
    name: {zh: 羰基数, en: Carbonyl number}
    group: product
    unit: "%"
    direction: "<="
    limit: 0.005
    clause: 5.2
    method: {zh: 自动电位滴定, en: Automatic potentiometric titration}
    stage: *production
    test_report: true

rulings:
  - id: methanol_route
    clause: 5.2
    indicators: [methanol_use]
    text:
      zh: 表 1 的甲醇一行排版错位，按烯丙醇法的原料处理。
      en: The methanol row is out of line in Table 1. It is read as a raw material of the allyl alcohol route.
  - id: formaldehyde_basis
    clause: A.1
    indicators: [formaldehyde_use]
    text:
      zh: 基准值按纯甲醛理解。工厂通常购入 37% 的溶液，所以用量要乘以浓度。
      en: The limit is read as pure formaldehyde. Plants usually buy a 37% solution, so the amount is scaled by its concentration.
  - id: six_waters
    clause: A.2
    indicators: [fresh_water_use]
    text:
      zh: 新鲜水消耗量为六项用水之和，未使用的一项为 0。循环水只计补水，不计循环量。
      en: Fresh water is the sum of all six waters, with 0 for one that is unused. Circulating water means the make-up and not the flow round the loop.
  - id: five_metals
    clause: 5.2
    indicators: [heavy_metals]
    text:
      zh: 重金属总量为镍、铬、铁、铜、锰五项结果之和，其中可以有 0 或未检出。
      en: Heavy metals are the sum of the results for nickel, chromium, iron, copper and manganese, of which some may be 0 or a non-detect.
  - id: wastewater_basis
    clause: A.6
    indicators: [wastewater_discharge]
    text:
      zh: 废水在末端处理之前计量，清净下水不算。分母是合格产品产量，未填时取总产量。
      en: Wastewater is metered ahead of end treatment and leaves out clean drain water. It is divided by conforming output, or by total output if that is not posted.
  - id: replaced_energy_standard
    clause: 5.1.1
    text:
      zh: 所引 GB 31824 自 2024-12-01 起由 GB 21343-2023 代替；该条仍以企业申报为准。
      en: The cited GB 31824 gave way to GB 21343-2023 on 2024-12-01. The clause is still answered by declaration.

# Annex B
life_cycle:
  clause: B.7
  functional_unit: {zh: "1 t 1,4-丁二醇", en: "1 t of 1,4-butanediol"}
  stages:
    - {id: raw_materials, name: {zh: 原辅料与能源获取, en: Raw materials and energy}}
    - {id: production, name: {zh: 产品生产与储运, en: Production and delivery}}
    - {id: end_of_life, name: {zh: 废弃, en: End of life}}
  cut_off: {clause: B.2.3, auxiliary: 0.3, waste: 1}
  categories:
    - id: resource_depletion
      name: {zh: 化石能源消耗, en: Fossil energy depletion}
      unit: kg Sb eq
      factors: {coal: 5.69e-8, natural_gas: 1.42e-4}
    - id: climate_change
      name: {zh: 气候变化, en: Climate change}
      unit: kg CO₂ eq
      factors: {CO2: 1}
    - id: eutrophication
      name: {zh: 富营养化, en: Eutrophication}
      unit: kg NO₃⁻ eq
      factors: {total_nitrogen: 2.61, ammonia_nitrogen: 3.64, total_phosphorus: 28.2}
    - id: human_health
      name: {zh: 人体健康危害, en: Harm to human health}
      unit: kg 1,4-DCB eq
      factors: {NOx: 1.2, SO2: 0.096, particulates: 0.82}
  known_faults:
    - id: natural_gas_factor
      category: resource_depletion
      flows: [natural_gas]
      corrected: {natural_gas: 1.18e-7}
      text:
        zh: 表 B.7 中天然气的因子 1.42×10⁻⁴ 很可能误用了石油的数值；同系列其他标准为 1.18×10⁻⁷。
        en: Table B.7's 1.42×10⁻⁴ for natural gas is most likely the factor for oil. Sister standards print 1.18×10⁻⁷.
    - id: nitrogen_counted_twice
      category: eutrophication
      flows: [total_nitrogen, ammonia_nitrogen]
      text:
        zh: 氨氮是总氮的一部分，表 B.7 对两者都给了因子，这部分氮被算了两次。
        en: Ammonia nitrogen is part of total nitrogen and Table B.7 has a factor for each, so that nitrogen counts twice.

report:
  clause: 6.2
  headings:
    basic: {clause: 6.2.1, name: {zh: 基本信息, en: Basic information}}
    conformity: {clause: 6.2.2, name: {zh: 符合性评价, en: Conformity assessment}}
    life_cycle: {clause: 6.2.3, name: {zh: 生命周期评价, en: Life-cycle assessment}}
    object: {clause: 6.2.3.1, name: {zh: 评价对象及工具, en: Object and tools}}
    inventory: {clause: 6.2.3.2, name: {zh: 生命周期清单分析, en: Life-cycle inventory analysis}}
    impacts: {clause: 6.2.3.3, name: {zh: 生命周期影响评价, en: Life-cycle impact assessment}}
    improvement: {clause: 6.2.3.4, name: {zh: 生态设计改进方案, en: Eco-design improvement plan}}
    conclusion: {clause: 6.2.4, name: {zh: 评价报告主要结论, en: Main conclusions}}
    annexes: {clause: 6.2.5, name: {zh: 附件, en: Annexes}}
  code: {zh: 组织机构代码, en: Organisation code}
  product_details: [model, manufacturer, site]
  parameters: true
  tables:
    - {number: B.1, kind: materials, name: {zh: 原材料成分、用量及运输清单, en: "Raw materials: content, use and transport"}}
    - {number: B.2, kind: energy, name: {zh: 生产过程所需清单, en: Production inputs}}
    - {number: B.3, kind: packaging, name: {zh: 包装过程所需清单, en: Packaging}}
    - {number: B.4, kind: delivery, name: {zh: 运输过程所需清单, en: Transport}}
    - {number: B.5, kind: waste, name: {zh: 废弃物处理背景数据, en: Waste treatment}}
  annexes:
    - {id: packaging_picture, name: {zh: 产品原始包装图, en: Picture of the original packaging}}
    - {id: materials, name: {zh: 产品生产材料清单, en: Bill of materials}}
    - {id: process, name: {zh: 产品工艺表, en: Process table}}
    - {id: data_collection, name: {zh: 各单元过程的数据收集表, en: Data collection sheets by unit process}}
    - {id: other, name: {zh: 其他, en: Other}}
