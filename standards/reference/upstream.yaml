# Screening data for what plants buy and dispose of. docs/data-sources.md credits the sources and gives their terms.
# A flow that is not listed is not covered, never zero. Where a source gives the gases, they stand in place of its CO₂e.
# `year` is that of the data for US LCI and power, and of publication for the rest. `entry` finds a figure in its source.
groups:
  - source: "U.S. LCI Database (DOE/NREL/Alliance), December 2017 export"
    licence: Free to use with credit to DOE/NREL/Alliance; changes must be documented
    screening: true
    excludes:
      zh: 从摇篮到大门，不含到厂运输。由该库的单元过程汇总而成（按物理量分配，截断的流未计，SOx 记作 SO₂）；美国的早年数据。
      en: Cradle to gate, without hauling to the plant. Rolled up from the database's unit processes (physical allocation, cut-off flows omitted, SOx as SO₂); old American data.
    datasets:
      - id: coal-uslci
        name: {zh: 煤炭供应（美国 LCI）, en: "Bituminous coal, at mine (US LCI)"}
        substance: coal
        per: 1 kg
        region: US
        year: 2002
        entry: process 317adcbc-b3e3-3ec3-80c3-82b18d0f3207
        flows: {CO2: 0.06256 kg, CH4: 0.004114 kg, N2O: 1.059e-06 kg, SO2: 0.0001913 kg, NOx: 0.0001682 kg, particulates: 0.001654 kg, COD: 2.793e-06 kg, coal: 1.254 kg, crude_oil: 0.01035 kg, natural_gas: 0.002274 kg}
        caution: {zh: 含煤资源本身；不含运输和燃烧。, en: "It holds the coal itself as a resource, and neither hauling nor burning."}
      - id: diesel-uslci
        name: {zh: 柴油供应（美国 LCI）, en: "Diesel, at refinery (US LCI)"}
        substance: diesel
        per: 1 kg
        region: US
        year: 2003
        entry: process 0aaf1e13-5d80-37f9-b7bb-81a6b8965c71
        flows: {CO2: 0.4233 kg, CH4: 0.006535 kg, N2O: 7.346e-06 kg, SO2: 0.001186 kg, NOx: 0.003413 kg, particulates: 0.0002124 kg, COD: 0.0002931 kg, coal: 0.05625 kg, crude_oil: 1.114 kg, natural_gas: 0.04972 kg}
        caution: {zh: 含所耗原油；不含燃烧。, en: "It holds the crude oil used, and no burning."}
      - id: gas-pipeline-uslci
        name: {zh: 天然气管输（美国 LCI）, en: "Transport, pipeline, natural gas (US LCI)"}
        per: 1 t·km
        region: US
        year: 2009
        entry: process 57cdac3b-a289-330e-8e55-6b7e2c6885fb
        flows: {CO2: 0.02695 kg, CH4: 0.004691 kg, N2O: 3.9e-08 kg, SO2: 2.053e-05 kg, NOx: 2.523e-05 kg, particulates: 1.709e-06 kg, COD: 4.129e-07 kg, coal: 0.000163 kg, crude_oil: 9.637e-05 kg, natural_gas: 0.01003 kg}
        caution: {zh: 压缩机能耗和美国管网的泄漏，按距离折算。, en: "Compression and American leak rates, in proportion to distance."}
      - id: hdpe-uslci
        name: {zh: 高密度聚乙烯树脂（美国 LCI）, en: "Polyethylene, high density, resin, at plant (US LCI)"}
        substance: hdpe
        per: 1 kg
        region: US
        year: 2003
        entry: process d7c36a39-fdcc-3eb8-a8cd-c6c2b5a11c9a
        flows: {CO2: 1.358 kg, CH4: 0.0166 kg, N2O: 1.651e-05 kg, SO2: 0.004174 kg, NOx: 0.001841 kg, particulates: 0.0009348 kg, COD: 0.000123 kg, coal: 0.1027 kg, crude_oil: 0.2482 kg, natural_gas: 1.239 kg}
        caution: {zh: 只含树脂，不含制品加工。, en: "The resin alone, not its forming."}
      - id: hydrochloric-acid-uslci
        name: {zh: 盐酸（美国 LCI）, en: "Hydrochloric acid, at plant (US LCI)"}
        substance: HCl
        per: 1 kg
        region: US
        year: 2004
        entry: process 9ee66dd5-dcc9-3e94-9da3-3a7cc6cddeb3
        flows: {CO2: 1.553 kg, CH4: 0.004603 kg, N2O: 3.821e-05 kg, SO2: 0.005204 kg, NOx: 0.002539 kg, particulates: 0.0007547 kg, COD: 1.854e-05 kg, coal: 0.3447 kg, crude_oil: 0.02643 kg, natural_gas: 0.2961 kg}
        caution: {zh: 按不含水的氯化氢计。, en: Counted without the water.}
      - id: hydrogen-uslci
        name: {zh: 氢气（美国 LCI）, en: "Hydrogen, liquid, synthesis gas, at plant (US LCI)"}
        substance: hydrogen
        per: 1 kg
        region: US
        year: 2003
        entry: process 4eaec911-05e8-304e-b7a6-98ce06fc9820
        flows: {CO2: 9.145 kg, CH4: 0.01926 kg, N2O: 1.828e-05 kg, SO2: 0.007777 kg, NOx: 0.001687 kg, particulates: 0.0002512 kg, COD: 0.0001315 kg, coal: 0.1388 kg, crude_oil: 0.01419 kg, natural_gas: 3.305 kg}
        caution: {zh: 天然气制氢，不适用于煤制氢。, en: "Made from gas, so it does not fit hydrogen from coal."}
      - id: methanol-uslci
        name: {zh: 甲醇（美国 LCI）, en: "Methanol, at plant (US LCI)"}
        substance: methanol
        per: 1 kg
        region: US
        year: 2009
        entry: process 1e5b1ac8-2464-394e-b20b-b5753fe3ebfb
        flows: {CO2: 1.016 kg, CH4: 0.009815 kg, N2O: 7.588e-06 kg, SO2: 0.001657 kg, NOx: 0.0005261 kg, particulates: 4.904e-05 kg, COD: 3.215e-05 kg, coal: 0.01508 kg, crude_oil: 0.003811 kg, natural_gas: 0.8059 kg}
        caution: {zh: 天然气制甲醇；国内的煤制甲醇为其 2～3 倍。, en: Made from gas. Chinese methanol from coal is two to three times as high.}
      - id: natural-gas-uslci
        name: {zh: 天然气供应（美国 LCI）, en: "Natural gas, processed, at plant (US LCI)"}
        substance: natural_gas
        per: 1 m³
        region: US
        year: 2003
        entry: process 018446d9-d9dd-3755-89ee-7e7603e7b14a
        flows: {CO2: 0.1972 kg, CH4: 0.004505 kg, N2O: 2.732e-06 kg, SO2: 0.001648 kg, NOx: 0.0002546 kg, particulates: 2.813e-05 kg, COD: 3.219e-05 kg, coal: 0.01298 kg, crude_oil: 0.002743 kg, natural_gas: 0.8142 kg}
        caution: {zh: 含开采、净化和天然气资源本身；不含管输和燃烧。, en: "It holds extraction, processing and the gas itself as a resource, and neither pipeline nor burning."}
      - id: quicklime-uslci
        name: {zh: 生石灰（美国 LCI）, en: "Quicklime, at plant (US LCI)"}
        substance: quicklime
        per: 1 kg
        region: US
        year: 2002
        entry: process 9c0c2415-126f-3162-8479-f002f315a8c7
        flows: {CO2: 1.355 kg, CH4: 0.001099 kg, N2O: 6.596e-05 kg, SO2: 0.003405 kg, NOx: 0.001393 kg, particulates: 0.0008259 kg, COD: 3.099e-06 kg, coal: 0.241 kg, crude_oil: 0.008669 kg, natural_gas: 0.02154 kg}
      - id: sack-paper-uslci
        name: {zh: 纸袋纸（美国 LCI）, en: "Paper, bag and sack, unbleached kraft, average production, at mill (US LCI)"}
        substance: sack_paper
        per: 1 kg
        region: US
        year: 2006
        entry: process f9cf891e-fd8c-304c-9707-4a7e390b9e75
        flows: {CO2: 0.9668 kg, CH4: 0.002412 kg, N2O: 6.44e-05 kg, SO2: 0.004376 kg, NOx: 0.003853 kg, particulates: 0.001593 kg, COD: 3.106e-05 kg, coal: 0.1976 kg, crude_oil: 0.1064 kg, natural_gas: 0.09394 kg}
        caution: {zh: 按干纸计；不含木片和生物源 CO₂，也不含制袋。, en: "Per kg of dry paper, without wood chips, biogenic CO₂ or making the sack."}
      - id: soda-ash-uslci
        name: {zh: 纯碱（美国 LCI）, en: "Soda powder, at plant (US LCI)"}
        substance: soda_ash
        per: 1 kg
        region: US
        year: 2003
        entry: process 4cb0c558-b0ac-3656-bc1f-95b477c14921
        flows: {CO2: 0.884 kg, CH4: 0.001116 kg, N2O: 4.325e-05 kg, SO2: 0.002228 kg, NOx: 0.0009721 kg, COD: 3.025e-06 kg, coal: 0.161 kg, crude_oil: 0.004719 kg, natural_gas: 0.04634 kg}
        caution: {zh: 美国工艺。来源中的粉尘达产品质量的十分之一，未予采用。, en: The American route. The source's dust comes to a tenth of the product's mass and was not taken over.}
      - id: sodium-hydroxide-uslci
        name: {zh: 氢氧化钠（美国 LCI）, en: "Sodium hydroxide, production mix, at plant (US LCI)"}
        substance: sodium_hydroxide
        per: 1 kg
        region: US
        year: 2004
        entry: process faa85914-ec68-377e-aee5-0e0af4e27fc8
        flows: {CO2: 1.023 kg, CH4: 0.003358 kg, N2O: 3.192e-05 kg, SO2: 0.00332 kg, NOx: 0.002257 kg, particulates: 0.0004738 kg, COD: 1.226e-05 kg, coal: 0.2298 kg, crude_oil: 0.01589 kg, natural_gas: 0.2096 kg}
        caution: {zh: 与氯气按质量分配；用电为 2008 年美国电网。, en: "Shared with chlorine by mass, on the American grid of 2008."}
      - id: steel-sheet-uslci
        name: {zh: 冷轧钢板（美国 LCI）, en: "Cold rolled sheet, steel, at plant (US LCI)"}
        substance: steel_sheet
        per: 1 kg
        region: US
        year: 2002
        entry: process c378e883-97fc-3714-b923-d7271b8fcbac
        flows: {CO2: 2.58 kg, CH4: 0.001449 kg, N2O: 3.726e-06 kg, SO2: 0.007565 kg, NOx: 0.003484 kg, particulates: 0.0005987 kg, COD: 0.002011 kg, coal: 0.8366 kg, crude_oil: 0.07122 kg, natural_gas: 0.08357 kg}
        caution: {zh: 汇总数据；所用废钢不带上游负荷。, en: "Aggregated, with its scrap bearing no burden."}
      - id: sulfur-uslci
        name: {zh: 硫磺（美国 LCI）, en: "Sulfur, at plant (US LCI)"}
        substance: sulfur
        per: 1 kg
        region: US
        year: 2004
        entry: process dfa7acbc-4a41-3329-951d-b6cde899c91e
        flows: {CO2: 0.5778 kg, CH4: 0.007751 kg, N2O: 6.972e-06 kg, SO2: 0.0007628 kg, NOx: 0.0006209 kg, particulates: 8.586e-05 kg, COD: 5.793e-05 kg, coal: 0.0452 kg, crude_oil: 0.005294 kg, natural_gas: 0.1021 kg}
        caution: {zh: 克劳斯法硫磺，未扣除余热。结果取决于分配方法：国内某数据库仅为 0.007 kg CO₂ eq/kg，约为此值的百分之一。, en: "Claus sulfur with no credit for its heat. Allocation decides the figure: a Chinese database has 0.007 kg CO₂ eq/kg, about a hundredth of it."}
      - id: sulfuric-acid-uslci
        name: {zh: 硫酸（美国 LCI）, en: "Sulfuric acid, at plant (US LCI)"}
        substance: sulfuric_acid
        per: 1 kg
        region: US
        year: 2008
        entry: process 1b6afe73-a064-33a3-87b0-265ae10851e9
        flows: {CO2: 0.2708 kg, CH4: 0.003382 kg, N2O: 4.004e-06 kg, SO2: 0.003174 kg, NOx: 0.00111 kg, particulates: 0.001076 kg, COD: 2.184e-05 kg, coal: 0.03438 kg, crude_oil: 0.01136 kg, natural_gas: 0.03923 kg}
        caution: {zh: 硫磺制酸，未扣除副产蒸汽；其温室气体有 72% 来自硫磺。, en: "Made by burning sulfur, with no credit for steam. The sulfur brings 72% of its greenhouse gases."}
  - source: "Regulation (EU) 2025/2621, Annex I, China"
    licence: "EU reuse, Decision 2011/833/EU"
    screening: true
    excludes:
      zh: 仅含生产及前体的温室气体。为法规默认值（未加成），通常偏高。
      en: Greenhouse gases of production and precursors only. A regulatory default before mark-up, and usually high.
    datasets:
      - id: ammonia-cbam-cn
        name: {zh: 氨（欧盟 CBAM 中国默认值）, en: Anhydrous ammonia (EU CBAM default for China)}
        substance: NH3
        per: 1 kg
        region: CN
        year: 2025
        entry: CN 28141000
        flows: {CO2e: 4.36 kg}
      - id: hydrogen-cbam-cn
        name: {zh: 氢气（欧盟 CBAM 中国默认值）, en: Hydrogen (EU CBAM default for China)}
        substance: hydrogen
        per: 1 kg
        region: CN
        year: 2025
        entry: CN 28041000
        flows: {CO2e: 26.64 kg}
        caution: {zh: 只含直接排放，不含用电。, en: "Direct emissions alone, without electricity."}
      - id: nitric-acid-cbam-cn
        name: {zh: 硝酸（欧盟 CBAM 中国默认值）, en: Nitric acid; sulphonitric acids (EU CBAM default for China)}
        substance: nitric_acid
        per: 1 kg
        region: CN
        year: 2025
        entry: CN 28080000
        flows: {CO2e: 3.08 kg}
        caution: {zh: 来源未注明浓度，此处按纯品计。, en: The source gives no strength; it is taken as pure.}
      - id: potassium-nitrate-cbam-cn
        name: {zh: 硝酸钾（欧盟 CBAM 中国默认值）, en: Nitrate of potassium (EU CBAM default for China)}
        substance: potassium_nitrate
        per: 1 kg
        region: CN
        year: 2025
        entry: CN 28342100
        flows: {CO2e: 2.85 kg}
      - id: sodium-nitrate-cbam-cn
        name: {zh: 硝酸钠（欧盟 CBAM 中国默认值）, en: Sodium nitrate (EU CBAM default for China)}
        substance: sodium_nitrate
        per: 1 kg
        region: CN
        year: 2025
        entry: CN 31025000
        flows: {CO2e: 4.81 kg}
      - id: steel-drum-cbam-cn
        name: {zh: 钢桶（欧盟 CBAM 中国默认值）, en: Steel drums (EU CBAM default for China)}
        substance: steel_drum
        per: 1 kg
        region: CN
        year: 2025
        entry: CN 7310
        flows: {CO2e: 4.312 kg}
        caution: {zh: 只含直接排放，不含用电。, en: "Direct emissions alone, without electricity."}
      - id: steel-sheet-cbam-cn
        name: {zh: 冷轧钢板（欧盟 CBAM 中国默认值）, en: Cold-rolled steel sheet (EU CBAM default for China)}
        substance: steel_sheet
        per: 1 kg
        region: CN
        year: 2025
        entry: CN 7209
        flows: {CO2e: 3.205 kg}
        caution: {zh: 只含直接排放，不含用电。, en: "Direct emissions alone, without electricity."}
  - source: "Regulation (EU) 2022/996, Annex IX"
    licence: "EU reuse, Decision 2011/833/EU"
    screening: true
    excludes:
      zh: 仅含从摇篮到大门的温室气体。来源未注明浓度，按纯品计。
      en: Greenhouse gases from cradle to gate only. The source gives no strength, so it is taken as pure.
    datasets:
      - id: ammonia-eu
        name: {zh: 氨（欧盟）, en: Ammonia (EU)}
        substance: NH3
        per: 1 kg
        region: EU
        year: 2022
        flows: {CO2: 2.3506 kg, CH4: 0.0 kg, N2O: 2.2e-06 kg}
      - id: hydrochloric-acid-eu
        name: {zh: 盐酸（欧盟）, en: Hydrochloric acid (HCl) (EU)}
        substance: HCl
        per: 1 kg
        region: EU
        year: 2022
        flows: {CO2: 0.9771 kg, CH4: 0.00291 kg, N2O: 3.76e-05 kg}
      - id: nitrogen-eu
        name: {zh: 氮气（欧盟）, en: Nitrogen (EU)}
        substance: nitrogen
        per: 1 kg
        region: EU
        year: 2022
        flows: {CO2: 0.0526 kg, CH4: 0.00012 kg, N2O: 2.4e-06 kg}
      - id: quicklime-eu
        name: {zh: 生石灰（欧盟）, en: Pure CaO for processes (EU)}
        substance: quicklime
        per: 1 kg
        region: EU
        year: 2022
        flows: {CO2: 1.1885 kg, CH4: 0.0001 kg, N2O: 8e-06 kg}
      - id: soda-ash-eu
        name: {zh: 纯碱（欧盟）, en: Sodium carbonate (EU)}
        substance: soda_ash
        per: 1 kg
        region: EU
        year: 2022
        flows: {CO2: 1.1335 kg, CH4: 0.00439 kg, N2O: 6e-06 kg}
      - id: sodium-hydroxide-eu
        name: {zh: 氢氧化钠（欧盟）, en: Sodium hydroxide (EU)}
        substance: sodium_hydroxide
        per: 1 kg
        region: EU
        year: 2022
        flows: {CO2: 0.4855 kg, CH4: 0.00145 kg, N2O: 2.71e-05 kg}
      - id: sulfuric-acid-eu
        name: {zh: 硫酸（欧盟）, en: Sulphuric acid (EU)}
        substance: sulfuric_acid
        per: 1 kg
        region: EU
        year: 2022
        flows: {CO2: 0.2102 kg, CH4: 0.00024 kg, N2O: 4.6e-06 kg}
  - source: 環境部 碳足跡排放係數 CFP_P_02 (MOENV carbon footprint factors)
    licence: "政府資料開放授權條款 第1版 (Open Government Data License 1.0), with credit"
    screening: true
    excludes:
      zh: 仅含从摇篮到大门的温室气体。
      en: Greenhouse gases from cradle to gate only.
    datasets:
      - id: acetylene-tw
        name: {zh: 乙炔（台湾地区）, en: Acetylene (Taiwan)}
        substance: acetylene
        per: 1 kg
        region: TW
        year: 2015
        entry: 乙炔
        flows: {CO2e: 6.08 kg}
        caution: {zh: 来源未注明工艺；国内的电石法乙炔要高得多。, en: "The source names no route. Acetylene from carbide, usual in China, is much higher."}
      - id: formaldehyde-37-tw
        name: {zh: 甲醛 37%（台湾地区）, en: Formaldehyde 37% (Taiwan)}
        substance: formaldehyde
        content: 37%
        per: 1 kg
        region: TW
        year: 2013
        entry: 甲醛，37％
        flows: {CO2e: 0.7 kg}
        caution: {zh: 来源未说明是否按溶液质量计，此处按 37% 溶液计。, en: The source does not say whether it is per kg of solution; it is taken as per kg of the 37% solution.}
      - id: hdpe-tw
        name: {zh: 高密度聚乙烯树脂（台湾地区）, en: HDPE (Taiwan)}
        substance: hdpe
        per: 1 kg
        region: TW
        year: 2023
        entry: 高密度聚乙烯(HDPE)
        flows: {CO2e: 2.21 kg}
        caution: {zh: 只含树脂，不含制品加工。, en: "The resin alone, not its forming."}
      - id: landfill-tw
        name: {zh: 填埋（台湾地区）, en: Industrial-park landfill (Taiwan)}
        substance: solid_waste
        route: landfill
        per: 1 kg
        region: TW
        year: 2014
        entry: 廢棄物掩埋清理服務(南部科學工業園區-台南園區)
        flows: {CO2e: 0.00707 kg}
        caution: {zh: 仅一处场址的数据。, en: From a single site.}
      - id: methanol-tw
        name: {zh: 甲醇（台湾地区）, en: Methanol (Taiwan)}
        substance: methanol
        per: 1 kg
        region: TW
        year: 2014
        entry: 甲醇
        flows: {CO2e: 2.34 kg}
        caution: {zh: 来源未注明工艺。, en: The source names no route.}
      - id: natural-gas-tw
        name: {zh: 天然气供应（台湾地区）, en: "Natural gas, unburnt (Taiwan)"}
        substance: natural_gas
        per: 1 m³
        region: TW
        year: 2025
        entry: 天然氣(未燃燒，2022)
        flows: {CO2e: 0.5313 kg}
        caution: {zh: 数据为 2022 年的。, en: The data is of 2022.}
      - id: nitric-acid-tw
        name: {zh: 硝酸 98%（台湾地区）, en: Nitric acid 98% (Taiwan)}
        substance: nitric_acid
        content: 98%
        per: 1 kg
        region: TW
        year: 2016
        entry: 硝酸，98％
        flows: {CO2e: 1.37 kg}
      - id: nitrogen-tw
        name: {zh: 氮气 99.9999%（台湾地区）, en: Nitrogen 99.9999% (Taiwan)}
        substance: nitrogen
        content: 99.9999%
        per: 1 kg
        region: TW
        year: 2022
        entry: 氮氣，99.9999％
        flows: {CO2e: 0.123 kg}
      - id: oxygen-tw
        name: {zh: 氧气（台湾地区）, en: Oxygen gas (Taiwan)}
        substance: oxygen
        per: 1 kg
        region: TW
        year: 2015
        entry: 氧氣
        flows: {CO2e: 0.16 kg}
        caution: {zh: 为气态氧；同一来源的液氧为 0.3671（2025 年）。, en: For the gas. The same source gives 0.3671 for the liquid (2025).}
      - id: potassium-chloride-tw
        name: {zh: 氯化钾（台湾地区）, en: "Potassium chloride, non-fertiliser (Taiwan)"}
        substance: potassium_chloride
        per: 1 kg
        region: TW
        year: 2015
        entry: 氯化鉀(非肥料用)
        flows: {CO2e: 0.21 kg}
        caution: {zh: 同一来源的肥料级为 0.61。, en: The same source gives 0.61 for fertiliser grade.}
      - id: pp-tw
        name: {zh: 聚丙烯树脂（台湾地区）, en: Polypropylene (Taiwan)}
        substance: polypropylene
        per: 1 kg
        region: TW
        year: 2023
        entry: 聚丙烯(PP)
        flows: {CO2e: 1.95 kg}
        caution: {zh: 只含树脂，不含制品加工。, en: "The resin alone, not its forming."}
      - id: quicklime-tw
        name: {zh: 生石灰（台湾地区）, en: Quicklime (Taiwan)}
        substance: quicklime
        per: 1 kg
        region: TW
        year: 2015
        entry: 生石灰
        flows: {CO2e: 1.25 kg}
      - id: sack-paper-tw
        name: {zh: 纸袋纸（台湾地区）, en: Unbleached sack kraft (Taiwan)}
        substance: sack_paper
        per: 1 kg
        region: TW
        year: 2017
        entry: 未漂白牛皮紙袋和麻袋用紙
        flows: {CO2e: 1.24 kg}
        caution: {zh: 只含纸张，不含制袋。, en: "The paper alone, not making the sack."}
      - id: soda-ash-tw
        name: {zh: 纯碱（台湾地区）, en: Sodium carbonate (Taiwan)}
        substance: soda_ash
        per: 1 kg
        region: TW
        year: 2016
        entry: 碳酸鈉
        flows: {CO2e: 1.9 kg}
      - id: sodium-nitrate-tw
        name: {zh: 硝酸钠（台湾地区）, en: Sodium nitrate (Taiwan)}
        substance: sodium_nitrate
        per: 1 kg
        region: TW
        year: 2016
        entry: 硝酸鈉 (非肥料用)
        flows: {CO2e: 3.22 kg}
      - id: steel-scrap-tw
        name: {zh: 废钢（台湾地区）, en: Shredded scrap from steel containers (Taiwan)}
        substance: iron_sheet
        per: 1 kg
        region: TW
        year: 2015
        entry: 再生料-廢鐵容器-碎鐵
        flows: {CO2e: 0.25 kg}
        caution: {zh: 同一来源的其他废钢为 0.12～0.33。, en: The same source gives 0.12 to 0.33 for other scrap.}
      - id: steel-sheet-tw
        name: {zh: 冷轧钢板（台湾地区）, en: Cold-rolled carbon steel coil (Taiwan)}
        substance: steel_sheet
        per: 1 kg
        region: TW
        year: 2013
        entry: 碳鋼冷軋鋼捲
        flows: {CO2e: 2.5 kg}
      - id: sulfuric-acid-tw
        name: {zh: 硫酸（台湾地区）, en: Concentrated sulfuric acid (Taiwan)}
        substance: sulfuric_acid
        per: 1 kg
        region: TW
        year: 2023
        entry: 濃硫酸
        flows: {CO2e: 0.289 kg}
      - id: tap-water-tw
        name: {zh: 自来水（台湾地区）, en: Tap water (Taiwan)}
        substance: water
        per: 1 m³
        region: TW
        year: 2022
        entry: 臺灣自來水(2020)
        flows: {CO2e: 0.233 kg}
        caution: {zh: 数据为 2020 年的。, en: The data is of 2020.}
      - id: wastewater-tw
        name: {zh: 污水处理（台湾地区）, en: Industrial-park wastewater treatment (Taiwan)}
        substance: wastewater
        route: treatment
        per: 1 m³
        region: TW
        year: 2018
        entry: 廢（污）水處理服務（中部科學工業園區台中園區污水處理廠）
        flows: {CO2e: 0.45 kg}
        caution: {zh: 仅一座污水厂的数据；其他厂为 0.3～1.7。, en: From one works; others range from 0.3 to 1.7.}
  - source: ADEME Base Carbone V23.6
    licence: "Licence Ouverte, with credit"
    screening: true
    excludes:
      zh: 仅含从摇篮到大门的温室气体。该库的此类数据多已过其标注的有效期。
      en: Greenhouse gases from cradle to gate only. Most of these figures are past the validity that the database gives them.
    datasets:
      - id: butane-ademe
        name: {zh: 丁烷（法国 ADEME）, en: "Butane, upstream part only (ADEME)"}
        substance: n_butane
        per: 1 kg
        region: EU
        year: 2014
        entry: element 13545
        flows: {CO2e: 0.495 kg}
        caution: {zh: 为燃料级丁烷的数据。, en: The figure is for butane sold as fuel.}
      - id: hazardous-incineration-ademe
        name: {zh: 危险废物焚烧（法国 ADEME）, en: "Special industrial waste (DIS), incineration (ADEME)"}
        substance: hazardous_waste
        route: incineration
        per: 1 kg
        region: FR
        year: 2021
        entry: element 34712
        flows: {CO2e: 0.844 kg}
      - id: hazardous-landfill-ademe
        name: {zh: 危险废物填埋（法国 ADEME）, en: "Special industrial waste (DIS), landfill (ADEME)"}
        substance: hazardous_waste
        route: landfill
        per: 1 kg
        region: FR
        year: 2021
        entry: element 34714
        flows: {CO2e: 0.128 kg}
        caution: {zh: 只适用于不易反应的固态废物。, en: It fits only solid waste that hardly reacts.}
      - id: hydrochloric-acid-ademe
        name: {zh: 盐酸（法国 ADEME）, en: Hydrochloric acid (ADEME)}
        substance: HCl
        per: 1 kg
        region: FR
        year: 2014
        entry: element 20851
        flows: {CO2e: 1.199 kg}
        caution: {zh: 该数据库未注明此值的出处。, en: The database does not say where the figure is from.}
      - id: hydrogen-ademe
        name: {zh: 氢气（法国 ADEME）, en: "Hydrogen, gas reforming (ADEME)"}
        substance: hydrogen
        per: 1 kg
        region: FR
        year: 2021
        entry: element 28290
        flows: {CO2e: 11.1 kg}
        caution: {zh: 天然气制氢，不含压缩和运输。, en: "Made from gas, without compression or hauling."}
      - id: landfill-ademe
        name: {zh: 填埋（法国 ADEME）, en: "Inert building waste, disposal (ADEME)"}
        substance: solid_waste
        route: landfill
        per: 1 kg
        region: FR
        year: 2021
        entry: element 34690
        flows: {CO2e: 0.009 kg}
        caution: {zh: 只适用于惰性废物。, en: It fits inert waste only.}
      - id: pp-ademe
        name: {zh: 聚丙烯树脂（法国 ADEME）, en: Polypropylene (ADEME)}
        substance: polypropylene
        per: 1 kg
        region: FR
        year: 2014
        entry: element 20845
        flows: {CO2e: 2.0 kg}
        caution: {zh: 只含树脂，不含制品加工；来源标注的不确定度为 100%。, en: "The resin alone, not its forming. The source puts its uncertainty at 100%."}
      - id: steel-sheet-ademe
        name: {zh: 冷轧钢板（法国 ADEME）, en: "Steel or tinplate, new (ADEME)"}
        substance: steel_sheet
        per: 1 kg
        region: FR
        year: 2018
        entry: element 26729
        flows: {CO2e: 2.211 kg}
        caution: {zh: 为一般钢材的数据。, en: The figure is for steel in general.}
      - id: sulfuric-acid-ademe
        name: {zh: 硫酸（法国 ADEME）, en: Sulfuric acid (ADEME)}
        substance: sulfuric_acid
        per: 1 kg
        region: FR
        year: 2014
        entry: element 20850
        flows: {CO2e: 0.148 kg}
        caution: {zh: 该数据库未注明此值的出处。, en: The database does not say where the figure is from.}
      - id: tap-water-ademe
        name: {zh: 自来水（法国 ADEME）, en: Tap water (ADEME)}
        substance: water
        per: 1 m³
        region: FR
        year: 2014
        entry: element 24283
        flows: {CO2e: 0.132 kg}
      - id: wastewater-ademe
        name: {zh: 污水处理（法国 ADEME）, en: Municipal wastewater treatment (ADEME)}
        substance: wastewater
        route: treatment
        per: 1 m³
        region: FR
        year: 2021
        entry: element 24284
        flows: {CO2e: 0.262 kg}
  - source: 生态环境部等《2024年全国电力碳足迹因子》 (Ministry of Ecology and Environment and others)
    licence: Official notice
    screening: true
    excludes:
      zh: 仅含全生命周期的温室气体，因此高于电网排放因子。
      en: Life-cycle greenhouse gases only, and so above the grid emission factors.
    datasets:
      - id: power-average-mee-2024
        name: {zh: 电力碳足迹：全国 2024, en: "China electricity footprint, average 2024"}
        substance: electricity
        per: 1 kWh
        region: CN
        year: 2024
        flows: {CO2e: 0.5777 kg}
      - id: power-biomass-mee-2024
        name: {zh: 电力碳足迹：生物质发电 2024, en: "China electricity footprint, biomass 2024"}
        substance: biomass_power
        per: 1 kWh
        region: CN
        year: 2024
        flows: {CO2e: 0.0404 kg}
      - id: power-coal-mee-2024
        name: {zh: 电力碳足迹：燃煤发电 2024, en: "China electricity footprint, coal 2024"}
        substance: coal_power
        per: 1 kWh
        region: CN
        year: 2024
        flows: {CO2e: 0.924 kg}
      - id: power-csp-mee-2024
        name: {zh: 电力碳足迹：光热发电 2024, en: "China electricity footprint, concentrated solar 2024"}
        substance: solar_thermal_power
        per: 1 kWh
        region: CN
        year: 2024
        flows: {CO2e: 0.0312 kg}
      - id: power-gas-mee-2024
        name: {zh: 电力碳足迹：燃气发电 2024, en: "China electricity footprint, gas 2024"}
        substance: gas_power
        per: 1 kWh
        region: CN
        year: 2024
        flows: {CO2e: 0.4503 kg}
      - id: power-hydro-mee-2024
        name: {zh: 电力碳足迹：水力发电 2024, en: "China electricity footprint, hydro 2024"}
        substance: hydropower
        per: 1 kWh
        region: CN
        year: 2024
        flows: {CO2e: 0.0141 kg}
      - id: power-nuclear-mee-2024
        name: {zh: 电力碳足迹：核能发电 2024, en: "China electricity footprint, nuclear 2024"}
        substance: nuclear_power
        per: 1 kWh
        region: CN
        year: 2024
        flows: {CO2e: 0.0065 kg}
      - id: power-pv-mee-2024
        name: {zh: 电力碳足迹：光伏发电 2024, en: "China electricity footprint, solar 2024"}
        substance: solar_power
        per: 1 kWh
        region: CN
        year: 2024
        flows: {CO2e: 0.052 kg}
      - id: power-td-with-losses-mee-2024
        name: {zh: 电力碳足迹：输配电含线损 2024, en: "China electricity footprint, transmission and distribution with losses 2024"}
        per: 1 kWh
        region: CN
        year: 2024
        flows: {CO2e: 0.0327 kg}
        caution: {zh: 只含输配电环节，不含发电。, en: "Transmission and distribution alone, not generation."}
      - id: power-td-without-losses-mee-2024
        name: {zh: 电力碳足迹：输配电不含线损 2024, en: "China electricity footprint, transmission and distribution without losses 2024"}
        per: 1 kWh
        region: CN
        year: 2024
        flows: {CO2e: 0.0046 kg}
        caution: {zh: 只含输配电环节，不含发电。, en: "Transmission and distribution alone, not generation."}
      - id: power-wind-mee-2024
        name: {zh: 电力碳足迹：风力发电 2024, en: "China electricity footprint, wind 2024"}
        substance: wind_power
        per: 1 kWh
        region: CN
        year: 2024
        flows: {CO2e: 0.0324 kg}
  - source: 生态环境部等《2023年全国电力碳足迹因子》 (Ministry of Ecology and Environment and others)
    licence: Official notice
    screening: true
    excludes:
      zh: 仅含全生命周期的温室气体，因此高于电网排放因子。
      en: Life-cycle greenhouse gases only, and so above the grid emission factors.
    datasets:
      - id: power-average-mee-2023
        name: {zh: 电力碳足迹：全国 2023, en: "China electricity footprint, average 2023"}
        substance: electricity
        per: 1 kWh
        region: CN
        year: 2023
        flows: {CO2e: 0.6205 kg}
      - id: power-biomass-mee-2023
        name: {zh: 电力碳足迹：生物质发电 2023, en: "China electricity footprint, biomass 2023"}
        substance: biomass_power
        per: 1 kWh
        region: CN
        year: 2023
        flows: {CO2e: 0.0457 kg}
      - id: power-coal-mee-2023
        name: {zh: 电力碳足迹：燃煤发电 2023, en: "China electricity footprint, coal 2023"}
        substance: coal_power
        per: 1 kWh
        region: CN
        year: 2023
        flows: {CO2e: 0.944 kg}
      - id: power-csp-mee-2023
        name: {zh: 电力碳足迹：光热发电 2023, en: "China electricity footprint, concentrated solar 2023"}
        substance: solar_thermal_power
        per: 1 kWh
        region: CN
        year: 2023
        flows: {CO2e: 0.0313 kg}
      - id: power-gas-mee-2023
        name: {zh: 电力碳足迹：燃气发电 2023, en: "China electricity footprint, gas 2023"}
        substance: gas_power
        per: 1 kWh
        region: CN
        year: 2023
        flows: {CO2e: 0.4792 kg}
      - id: power-hydro-mee-2023
        name: {zh: 电力碳足迹：水力发电 2023, en: "China electricity footprint, hydro 2023"}
        substance: hydropower
        per: 1 kWh
        region: CN
        year: 2023
        flows: {CO2e: 0.0143 kg}
      - id: power-nuclear-mee-2023
        name: {zh: 电力碳足迹：核能发电 2023, en: "China electricity footprint, nuclear 2023"}
        substance: nuclear_power
        per: 1 kWh
        region: CN
        year: 2023
        flows: {CO2e: 0.0065 kg}
      - id: power-pv-mee-2023
        name: {zh: 电力碳足迹：光伏发电 2023, en: "China electricity footprint, solar 2023"}
        substance: solar_power
        per: 1 kWh
        region: CN
        year: 2023
        flows: {CO2e: 0.0545 kg}
      - id: power-td-without-losses-mee-2023
        name: {zh: 电力碳足迹：输配电不含线损 2023, en: "China electricity footprint, transmission and distribution without losses 2023"}
        per: 1 kWh
        region: CN
        year: 2023
        flows: {CO2e: 0.0036 kg}
        caution: {zh: 只含输配电环节，不含发电。, en: "Transmission and distribution alone, not generation."}
      - id: power-wind-mee-2023
        name: {zh: 电力碳足迹：风力发电 2023, en: "China electricity footprint, wind 2023"}
        substance: wind_power
        per: 1 kWh
        region: CN
        year: 2023
        flows: {CO2e: 0.0336 kg}
