format: 1
standard: iron-oxide
edition: 2021
name: {zh: 氧化铁颜料, en: Iron oxide pigments}
aliases: [氧化铁]
title:
  zh: 绿色设计产品评价技术规范 氧化铁颜料
  en: Technical specification for green-design product assessment — Iron oxide pigments
designations: [T/CPCIF 0089-2021, T/CNCIA 02009-2021]
scope:
  zh: 以铁皮或亚铁盐为原料的红、黄、黑三色氧化铁颜料。
  en: Red, yellow and black iron oxide pigments made from iron sheet or ferrous salts.

variants:
  - id: colour
    name: {zh: 颜色, en: Colour}
    options:
      - {id: red, name: {zh: 氧化铁红, en: Red}}
      - {id: yellow, name: {zh: 氧化铁黄, en: Yellow}}
      - {id: black, name: {zh: 氧化铁黑, en: Black}}
  - id: process
    name: {zh: 生产工艺, en: Process}
    options:
      - {id: iron_sheet, name: {zh: 铁皮法, en: Iron sheet}}
      - {id: liquid_phase, name: {zh: 液相法, en: Liquid phase}}
  - id: synthesis
    name: {zh: 合成方法, en: Synthesis}
    options:
      - {id: precipitation, name: {zh: 沉淀法, en: Precipitation}}
      - {id: penniman, name: {zh: 彭尼曼法, en: Penniman}}
  - id: iron_black
    name: {zh: 是否产生铁黑, en: Iron black}
    options:
      - {id: produced, name: {zh: 产生铁黑, en: Produced}}
      - {id: not_produced, name: {zh: 不产生铁黑, en: Not produced}}

# Clause 5.1
requirements:
  - id: 5.1.1
    question:
      zh: 技术、工艺和装备中，是否已无被淘汰或禁止的？
      en: Is the plant free of phased-out and banned technology, processes and equipment?
    statement:
      zh: 不使用已淘汰或被禁止的技术、工艺和装备；先进技术为建议采用。
      en: No phased-out or banned technology, process or equipment is used. Advanced technology is recommended.
    note:
      zh: 本条关于先进技术的内容只是建议，不影响回答。
      en: The clause's state-encouraged technology is only recommended and does not affect the answer.
  - id: 5.1.2
    question:
      zh: 生产是否在密闭条件下进行？
      en: Is production enclosed?
    statement:
      zh: 生产在密闭条件下进行。
      en: Production is enclosed.
  - id: 5.1.3
    question:
      zh: 排放是否满足国家和地方标准，节能环保国家标准是否已落实，且备有污染物排放清单？
      en: Do emissions meet national and local standards, with the national energy-saving and environmental standards applied and a list of emissions supplied?
    statement:
      zh: 排放满足国家和地方标准，落实节能环保国家标准，并备有污染物排放清单。
      en: Emissions meet national and local standards, the national energy-saving and environmental standards are applied, and a list of emissions is supplied.
  - id: 5.1.4
    question:
      zh: 各污染物的总量是否都未超出国家和地方的指标？
      en: Are total pollutant loads inside national and local quotas?
    statement:
      zh: 各污染物的总量不超出国家和地方的指标。
      en: Total pollutant loads stay inside national and local quotas.
  - id: 5.1.5
    question:
      zh: 评价日之前的三年，是否做到重大安全事件和重大突发污染事件均为零？
      en: Were the three years before the assessment date free of major safety incidents and pollution emergencies?
    statement:
      zh: 评价日之前的三年内，没有重大安全事件和重大突发污染事件。
      en: The three years before the assessment date are free of major safety incidents and pollution emergencies.
  - id: 5.1.6
    question:
      zh: 安全生产标准化是否同时达到 GB/T 33000 和 AQ/T 9006？
      en: Does work-safety standardisation meet both GB/T 33000 and AQ/T 9006?
    statement:
      zh: 安全生产标准化同时达到 GB/T 33000 和 AQ/T 9006。
      en: Work-safety standardisation meets both GB/T 33000 and AQ/T 9006.
  - id: 5.1.7
    question:
      zh: 能源计量是否满足 GB 17167？
      en: Does energy metering meet GB 17167?
    statement:
      zh: 能源计量满足 GB 17167。
      en: Energy metering meets GB 17167.
  - id: 5.1.8
    question:
      zh: 环境（GB/T 24001）、质量（GB/T 19001）、职业健康安全（GB/T 45001）三个体系是否都在运行，且有能耗物耗考核制度或 GB/T 23331 能源管理体系？
      en: Are environmental (GB/T 24001), quality (GB/T 19001) and health-and-safety (GB/T 45001) systems running, along with either formal reviews of energy and material use or a GB/T 23331 system?
    statement:
      zh: 运行环境（GB/T 24001）、质量（GB/T 19001）、职业健康安全（GB/T 45001）三个体系，并有能耗物耗考核制度或 GB/T 23331 能源管理体系。
      en: Environmental (GB/T 24001), quality (GB/T 19001) and health-and-safety (GB/T 45001) systems are running, along with either formal reviews of energy and material use or a GB/T 23331 system.
  - id: 5.1.9
    question:
      zh: 是否有依《国家危险废物名录》《危险化学品安全管理条例》运行的管理制度，且用户能拿到按 GB/T 16483 编写的安全技术说明书？
      en: Is a safety system running under the National Hazardous Waste List and the Regulations on the Safe Management of Hazardous Chemicals, and do customers receive a GB/T 16483 safety data sheet?
    statement:
      zh: 有依《国家危险废物名录》《危险化学品安全管理条例》运行的管理制度，用户可得到按 GB/T 16483 编写的安全技术说明书。
      en: A safety system runs under the National Hazardous Waste List and the Regulations on the Safe Management of Hazardous Chemicals, and customers receive a GB/T 16483 safety data sheet.
  - id: 5.1.10
    binding: false
    question:
      zh: 环境信息是否已依《企业事业单位环境信息公开办法》对外公布？
      en: Does the company publish its environmental information under the disclosure measures for enterprises?
    statement:
      zh: 环境信息依《企业事业单位环境信息公开办法》对外公布。
      en: The company publishes its environmental information under the disclosure measures for enterprises.

# Yearly totals for the formulas of Annex A
figures:
  - id: output
    name: {zh: 产量, en: Output}
    unit: t
    positive: true
    includes: {zh: 全年产出的该颜色颜料。, en: All pigment of this colour made in the year.}
  - id: fresh_water
    name: {zh: 新鲜水, en: Fresh water}
    substance: water
    without: [domestic_water]
    unit: t
    water: true
    includes:
      zh: 工艺和车间清洗取用的水，不论是地表水、地下水、自来水还是外购水。
      en: Water drawn for the process and for cleaning workshops, whether surface, ground, mains or bought water.
    excludes: {zh: 生活用水和原料中的水。, en: Domestic water and water in raw materials.}
  - id: reused_water
    name: {zh: 重复利用水, en: Reused water}
    unit: t
    water: true
    includes: {zh: 生产中循环或再次使用的水。, en: Water recirculated or used again in production.}
    excludes: {zh: 补充的新鲜水。, en: Fresh make-up water.}
  - id: iron_sheet
    name: {zh: 铁皮, en: Iron sheet}
    substance: iron_sheet
    unit: t
    raw_material: true
    alternative: iron_source
    includes: {zh: 全年投入的铁皮。, en: Iron sheet fed in the year.}
  - id: ferrous_sulfate
    name: {zh: 硫酸亚铁, en: Ferrous sulfate}
    substance: ferrous_sulfate
    pure: true
    unit: t
    raw_material: true
    alternative: iron_source
    includes: {zh: 全年投入量，折为无水 FeSO₄。, en: "The amount fed in the year, as anhydrous FeSO₄."}
    excludes:
      zh: 结晶水和溶液中的水；七水合物乘以 0.546。
      en: Water of crystallisation or solution; multiply heptahydrate by 0.546.
  - id: ferrous_chloride
    name: {zh: 氯化亚铁, en: Ferrous chloride}
    substance: ferrous_chloride
    pure: true
    unit: t
    raw_material: true
    alternative: iron_source
    includes: {zh: 全年投入量，折为无水 FeCl₂。, en: "The amount fed in the year, as anhydrous FeCl₂."}
    excludes:
      zh: 结晶水和溶液中的水；四水合物乘以 0.638。
      en: Water of crystallisation or solution; multiply tetrahydrate by 0.638.
  - id: nitric_acid
    name: {zh: 硝酸, en: Nitric acid}
    substance: nitric_acid
    unit: t
    raw_material: true
    includes: {zh: 全年投入的硝酸，按实物量计。, en: "Nitric acid fed in the year, as weighed."}
  - id: nitric_acid_concentration
    name: {zh: 硝酸浓度, en: Nitric acid concentration}
    unit: "%"
    concentration_of: nitric_acid
    includes:
      zh: 质量分数；用量已折纯则填 100。
      en: Strength by mass; post 100 if the amount is on a pure basis.
  - id: sulfuric_acid
    name: {zh: 硫酸, en: Sulfuric acid}
    substance: sulfuric_acid
    unit: t
    raw_material: true
    includes: {zh: 全年投入的硫酸，按实物量计。, en: "Sulfuric acid fed in the year, as weighed."}
  - id: sulfuric_acid_concentration
    name: {zh: 硫酸浓度, en: Sulfuric acid concentration}
    unit: "%"
    concentration_of: sulfuric_acid
    includes:
      zh: 质量分数；用量已折 98% 则填 98，已折纯则填 100。
      en: Strength by mass; post 98 if the amount is as 98% acid, or 100 for a pure basis.
  - id: solid_waste_recycled
    name: {zh: 固废回收利用量, en: Solid waste recycled}
    unit: t
    includes: {zh: 全年重新利用的固体废物。, en: Solid waste put back to use in the year.}
    excludes: {zh: 填埋等未加利用的处置。, en: Landfill and other disposal without reuse.}
  - id: solid_waste_generated
    name: {zh: 固废产生量, en: Solid waste generated}
    substance: solid_waste
    unit: t
    includes: {zh: 全年生产中产生的全部固体废物。, en: All solid waste from production in the year.}
  - id: wastewater
    name: {zh: 废水量, en: Wastewater}
    substance: wastewater
    unit: t
    water: true
    includes: {zh: 全年因生产而排出的废水。, en: Wastewater discharged from production in the year.}
  - id: cod_discharged
    name: {zh: COD排放量, en: COD discharged}
    substance: COD
    unit: t
    includes:
      zh: 全年随废水排出的质量（不是浓度）。
      en: The year's mass in discharged wastewater (not a concentration).
  - id: total_nitrogen_discharged
    name: {zh: 总氮排放量, en: Total nitrogen discharged}
    substance: total_nitrogen
    unit: t
    includes:
      zh: 全年随废水排出的质量（不是浓度）。
      en: The year's mass in discharged wastewater (not a concentration).
  - id: ammonia_nitrogen_discharged
    name: {zh: 氨氮排放量, en: Ammonia nitrogen discharged}
    substance: ammonia_nitrogen
    unit: t
    includes:
      zh: 全年随废水排出的质量（不是浓度）。
      en: The year's mass in discharged wastewater (not a concentration).
  - id: nox_emitted
    name: {zh: 氮氧化物排放量, en: Nitrogen oxides emitted}
    substance: NOx
    unit: t
    includes: {zh: 全年随废气排出的质量（不是浓度）。, en: The year's mass in exhaust (not a concentration).}

# Table 1
indicators:
  - id: fresh_water_use
    name: {zh: 新鲜水消耗量, en: Fresh water consumption}
    group: resource
    unit: t/t
    direction: "<="
    limit:
      - {when: {colour: red}, value: 12}
      - {when: {colour: yellow}, value: 25}
      - {when: {colour: black}, value: 20}
    clause: A.1
    formula: fresh_water / output
    method: &calculated {zh: 由年度数据算出, en: Calculated from yearly figures}
    stage: &production {zh: 产品生产, en: Production}
    water: true

  - id: iron_use
    name: {zh: 铁皮消耗量（折算）, en: "Iron consumption, as iron sheet"}
    group: resource
    unit: t/t
    direction: "<="
    limit:
      - {when: {colour: red}, value: 0.75}
      - {when: {colour: yellow}, value: 0.68}
      - {when: {colour: black}, value: 0.73}
    clause: A.2
    formula: (iron_sheet + ferrous_sulfate / 2.714 + ferrous_chloride / 2.25) / output
    method: *calculated
    stage: *production
    minimum:
      value:
        - {when: {colour: [red, black]}, value: 0.664}
        - {when: {colour: yellow}, value: 0.581}
      basis:
        zh: 刚好达到铁含量基准值（以 Fe₂O₃ 计）的颜料所含的铁
        en: The iron in a pigment that just meets its iron content limit, as Fe₂O₃

  - id: nitric_acid_use
    name: {zh: 硝酸（100%）消耗量, en: Nitric acid consumption (100%)}
    group: resource
    unit: t/t
    direction: "<="
    limit:
      - {when: {colour: red}, value: 0.56}
      - {when: {colour: [yellow, black]}, value: "-"}
    clause: A.2
    floor: 0  # Some routes use none.
    formula: nitric_acid * nitric_acid_concentration / 100 / output
    method: *calculated
    stage: *production

  - id: sulfuric_acid_use
    name: {zh: 硫酸（98%）消耗量, en: Sulfuric acid consumption (98%)}
    group: resource
    unit: t/t
    direction: "<="
    limit:
      - {when: {colour: red}, value: 0.1}
      - {when: {colour: yellow}, value: 0.19}
      - {when: {colour: black}, value: 1.5}
    clause: A.2
    floor: 0
    formula: sulfuric_acid * sulfuric_acid_concentration / 98 / output
    method: *calculated
    stage: *production

  - id: water_reuse_rate
    name: {zh: 水重复利用率, en: Water reuse rate}
    group: resource
    unit: "%"
    direction: ">="
    limit: 50
    clause: A.3
    formula: reused_water / (reused_water + fresh_water) * 100
    method: *calculated
    stage: *production
    rate: true

  - id: solid_waste_recycling_rate
    name: {zh: 固废回收利用率, en: Solid waste recycling rate}
    group: resource
    unit: "%"
    direction: ">="
    limit:
      - {when: {iron_black: not_produced}, value: 30}
      - {when: {iron_black: produced}, value: 90}
    clause: A.4
    formula: solid_waste_recycled / solid_waste_generated * 100
    method: *calculated
    stage: *production
    rate: true

  - id: energy_use
    name: {zh: 产品综合能耗, en: Comprehensive energy consumption}
    group: energy
    unit: kgce/t
    direction: "<="
    limit:
      - {when: {colour: [red, yellow]}, value: 670}
      - {when: {colour: black}, value: 460}
    clause: 5.2
    formula: energy / output
    method: {zh: 按 GB/T 2589 折标准煤, en: Coal equivalent to GB/T 2589}
    stage: *production

  - id: wastewater_discharge
    name: {zh: 单位产品废水排放量, en: Wastewater discharge}
    group: environment
    unit: t/t
    direction: "<="
    limit:
      - {when: {colour: red}, value: 18}
      - {when: {colour: [yellow, black], process: iron_sheet}, value: 25}
      - {when: {colour: [yellow, black], process: liquid_phase}, value: 35}
    clause: A.5
    formula: wastewater / output
    method: *calculated
    stage: *production
    water: true

  - id: cod_discharge
    name: {zh: 单位产品COD排放量, en: COD discharge}
    group: environment
    unit: kg/t
    direction: "<="
    limit:
      - {when: {colour: red}, value: 0.7}
      - {when: {colour: yellow}, value: 2.0}
      - {when: {colour: black}, value: "-"}
    clause: 5.2
    formula: cod_discharged * 1000 / output
    method: {zh: 按 HJ 828 测定, en: Tested to HJ 828}
    stage: *production
    test_report: true

  - id: total_nitrogen_discharge
    name: {zh: 单位产品总氮排放量, en: Total nitrogen discharge}
    group: environment
    unit: kg/t
    direction: "<="
    limit:
      - {when: {colour: red}, value: 0.27}
      - {when: {colour: [yellow, black]}, value: "-"}
    clause: 5.2
    formula: total_nitrogen_discharged * 1000 / output
    method: &effluent {zh: 按 GB 8978 测定, en: Tested to GB 8978}
    stage: *production
    test_report: true

  - id: ammonia_nitrogen_discharge
    name: {zh: 单位产品氨氮排放量, en: Ammonia nitrogen discharge}
    group: environment
    unit: kg/t
    direction: "<="
    limit:
      - {when: {colour: red}, value: 0.15}
      - {when: {colour: [yellow, black]}, value: "-"}
    clause: 5.2
    formula: ammonia_nitrogen_discharged * 1000 / output
    method: *effluent
    stage: *production
    test_report: true

  - id: nox_emission
    name: {zh: 单位产品氮氧化物排放量, en: Nitrogen oxides emission}
    group: environment
    unit: kg/t
    direction: "<="
    limit: 0.18
    clause: 5.2
    formula: nox_emitted * 1000 / output
    method: {zh: 由有资质的第三方检测, en: Tested by a qualified third party}
    stage: *production
    test_report: true

  - id: exhaust_odorants
    name: {zh: 废气中恶臭物含量, en: Odorants in exhaust}
    substance: odour
    group: environment
    kind: by_reference
    unit: mg/m³
    direction: "<="
    clause: 5.2
    method: {zh: 由有资质的第三方对照 GB 14554 检测, en: Tested against GB 14554 by a qualified third party}
    stage: *production
    test_report: true

  - id: exhaust_particulates
    name: {zh: 废气中颗粒物含量, en: Particulates in exhaust}
    substance: particulates
    group: environment
    kind: by_reference
    unit: mg/m³
    direction: "<="
    clause: 5.2
    method:
      zh: 由有资质的第三方对照 GB/T 16157、GB/T 15432 检测
      en: Tested against GB/T 16157 and GB/T 15432 by a qualified third party
    stage: *production
    test_report: true

  - id: iron_content
    name: {zh: 铁含量, en: Iron content}
    group: product
    unit: "%"
    direction: ">="
    limit:
      - {when: {colour: [red, black]}, value: 95}
      - {when: {colour: yellow}, value: 83}
    clause: 5.2
    method: {zh: 按 GB/T 1863 测定，以氧化物计, en: "Tested to GB/T 1863, as oxide"}
    stage: *production
    test_report: true
    above_100: true

  - id: water_soluble_matter
    name: {zh: 水溶物, en: Water-soluble matter}
    group: product
    unit: "%"
    direction: "<="
    limit:
      - {when: {colour: red}, value: 0.3}
      - {when: {colour: [yellow, black]}, value: 0.5}
    clause: 5.2
    method: &quality {zh: 按 GB/T 1863 测定, en: Tested to GB/T 1863}
    stage: *production
    test_report: true

  - id: sieve_residue
    name: {zh: 筛余物, en: Sieve residue}
    group: product
    unit: "%"
    direction: "<="
    limit: 0.1
    clause: 5.2
    method: *quality
    stage: *production
    test_report: true

  - id: volatile_matter
    name: {zh: 105℃挥发物, en: Matter volatile at 105 °C}
    group: product
    unit: "%"
    direction: "<="
    limit: 1
    clause: 5.2
    method: *quality
    stage: *production
    test_report: true

  - id: lead
    name: {zh: 铅, en: Lead}
    group: product
    unit: mg/kg
    direction: "<="
    limit: 5
    clause: 5.2
    method: &metals
      zh: 由第三方按 SJ/T 11363、SJ/T 11364、SJ/T 11365 及电器电子产品有害物质限用规定检测
      en: Tested by a third party to SJ/T 11363, SJ/T 11364, SJ/T 11365 and China RoHS
    stage: *production
    test_report: true

  - id: mercury
    name: {zh: 汞, en: Mercury}
    group: product
    unit: mg/kg
    direction: "<="
    limit: 5
    clause: 5.2
    method: *metals
    stage: *production
    test_report: true

  - id: cadmium
    name: {zh: 镉, en: Cadmium}
    group: product
    unit: mg/kg
    direction: "<="
    limit: 5
    clause: 5.2
    method: *metals
    stage: *production
    test_report: true

  - id: chromium
    name: {zh: 铬, en: Chromium}
    group: product
    unit: mg/kg
    direction: "<="
    limit:
      - {when: {synthesis: precipitation}, value: 10}
      - {when: {synthesis: penniman}, value: 200}
    clause: 5.2
    method: *metals
    stage: *production
    test_report: true

unlikely:
  - when: {colour: black, iron_black: not_produced}
    text:
      zh: 产品是氧化铁黑，却选了不产生铁黑，固废回收利用率因此按较宽的 30% 判定。
      en: The product is iron oxide black, yet no iron black is declared, so waste recycling is judged against the easier 30%.

rulings:
  - id: independent_variants
    clause: 5.2
    text:
      zh: 标准用了三套工艺名称，未说明彼此如何对应。颜色、生产工艺、合成方法和是否产生铁黑四项均以申请单位的申报为准，互不推断。
      en: The text names processes in three ways and never relates them. Colour, process, synthesis and iron black are each as the applicant declares, and none is inferred from another.
  - id: iron_sources
    clause: A.2
    indicators: [iron_use]
    text:
      zh: 铁皮消耗量由铁皮、硫酸亚铁、氯化亚铁折算后相加，未申报的一种按 0 计。
      en: Iron consumption adds iron sheet, ferrous sulfate and ferrous chloride, each as iron sheet. One that is not declared counts as 0.
  - id: anhydrous_salts
    clause: A.2
    indicators: [iron_use]
    notice: on_fail
    only_with: [ferrous_sulfate, ferrous_chloride]
    text:
      zh: 除数 2.714 和 2.25 对应无水盐，亚铁盐因此按无水物计；水合物或溶液的质量会使铁耗偏高。
      en: The divisors 2.714 and 2.25 fit anhydrous salts, so ferrous salts count as anhydrous. The mass of a hydrate or a solution overstates iron use.
  - id: yellow_cod
    clause: 5.2
    indicators: [cod_discharge]
    when: {colour: yellow}
    notice: always
    text:
      zh: 表 1 给氧化铁黄的 COD 是一个范围（0.015～2.0），取其上限 2.0 判定。
      en: Table 1 gives yellow's COD as a range, 0.015 to 2.0. Its upper end, 2.0, is the limit used.
  - id: black_wastewater
    clause: 5.2
    indicators: [wastewater_discharge]
    when: {colour: black}
    notice: always
    text:
      zh: 表 1 中氧化铁黑的废水基准值只注明了加成法，这里用于所有氧化铁黑。
      en: Table 1 marks black's wastewater limits for the addition process alone. They are used for black made by any process.
  - id: limits_by_reference
    clause: 5.2
    indicators: [exhaust_odorants, exhaust_particulates]
    text:
      zh: 表 1 对废气中的恶臭物和颗粒物只引用其他标准，没有数值。两者按检测报告的结论判定，或按测定值与本厂适用的限值判定。
      en: For odorants and particulates in exhaust, Table 1 points to other standards and has no number. Each is judged by its test report's finding, or by its value against the limit that applies to the site.
  - id: load_formulas
    clause: 5.2
    indicators: [cod_discharge, total_nitrogen_discharge, ammonia_nitrogen_discharge, nox_emission]
    text:
      zh: 标准未给出 COD、总氮、氨氮和氮氧化物排放量的公式，均以全年排放质量除以产量。
      en: The text has no formula for the loads of COD, total nitrogen, ammonia nitrogen and nitrogen oxides. Each is taken as the year's discharged mass over output.
  - id: iron_as_oxide
    clause: 5.2
    indicators: [iron_content]
    when: {colour: black}
    text:
      zh: 铁含量以氧化物计，所以氧化铁黑的结果可以超过 100%。
      en: Iron content is expressed as oxide, so a result for black may be over 100%.

# Annex B
life_cycle:
  clause: B.7
  functional_unit: {zh: 1 t 氧化铁颜料, en: 1 t of iron oxide pigment}
  stages:
    - {id: raw_materials, name: {zh: 原辅料与能源获取, en: Raw materials and energy}}
    - {id: production, name: {zh: 产品生产与销售, en: Production and sale}}
    - {id: end_of_life, name: {zh: 废弃, en: End of life}}
  cut_off: {clause: B.2.4, auxiliary: 0.3, waste: 1}
  categories:
    - id: resource_depletion
      name: {zh: 能源消耗, en: Energy depletion}
      unit: kg Sb eq
      factors: {coal: 5.69e-8, crude_oil: 1.42e-4, natural_gas: 1.42e-4}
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

report:
  clause: 7.2
  headings:
    basic: {clause: 7.2.1, name: {zh: 基本信息, en: Basic information}}
    conformity: {clause: 7.2.2, name: {zh: 符合性评价, en: Conformity assessment}}
    life_cycle: {clause: 7.2.3, name: {zh: 生命周期评价, en: Life-cycle assessment}}
    object: {clause: 7.2.3.1, name: {zh: 评价对象及工具, en: Object and tools}}
    inventory: {clause: 7.2.3.2, name: {zh: 生命周期清单分析, en: Life-cycle inventory analysis}}
    impacts: {clause: 7.2.3.3, name: {zh: 生命周期影响评价, en: Life-cycle impact assessment}}
    improvement: {clause: 7.2.3.4, name: {zh: 生态设计改进方案, en: Eco-design improvement plan}}
    conclusion: {clause: 7.2.4, name: {zh: 评价报告主要结论, en: Main conclusions}}
    annexes: {clause: 7.2.5, name: {zh: 附件, en: Annexes}}
  code: {zh: 组织机构代码, en: Organisation code}
  product_details: [model, manufacturer, site, packaging]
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
    - {id: other, name: {zh: 其他验证说明材料, en: Other supporting evidence}}
