# Raw materials, auxiliaries, packaging and by-products. A hydrate's `factor` is the anhydrous share of its molar mass.
substances:
  - {id: sulfur, name: {zh: 硫磺, en: Sulfur}, aliases: [硫黄, 硫, 液硫, 硫磺粉, 回收硫磺, sulphur], cas: [7704-34-9]}
  - {id: acetylene, name: {zh: 乙炔, en: Acetylene}, aliases: [乙炔气, 电石气, 电石乙炔, C2H2, ethyne], cas: [74-86-2], density: 1.162}
  - {id: calcium_carbide, name: {zh: 电石, en: Calcium carbide}, aliases: [碳化钙, CaC2], cas: [75-20-7]}
  - {id: formaldehyde, name: {zh: 甲醛, en: Formaldehyde}, aliases: [福尔马林, HCHO, CH2O, formalin], cas: [50-00-0], solution: true}
  - {id: n_butane, name: {zh: 正丁烷, en: n-Butane}, aliases: [丁烷, butane, C4H10], cas: [106-97-8]}
  - {id: maleic_anhydride, name: {zh: 顺酐, en: Maleic anhydride}, aliases: [顺丁烯二酸酐, 马来酸酐], cas: [108-31-6]}
  - {id: allyl_alcohol, name: {zh: 烯丙醇, en: Allyl alcohol}, aliases: [丙烯醇], cas: [107-18-6]}
  - {id: butanol, name: {zh: 丁醇, en: Butanol}, aliases: [正丁醇, 1-丁醇, n-butanol, 1-butanol], cas: [71-36-3]}
  - {id: tetrahydrofuran, name: {zh: 四氢呋喃, en: Tetrahydrofuran}, aliases: [THF], cas: [109-99-9]}
  - {id: butyrolactone, name: {zh: γ-丁内酯, en: γ-Butyrolactone}, aliases: [丁内酯, GBL], cas: [96-48-0]}
  - {id: potassium_nitrate, name: {zh: 硝酸钾, en: Potassium nitrate}, aliases: [KNO3, 钾硝石], cas: [7757-79-1]}
  - {id: sodium_nitrate, name: {zh: 硝酸钠, en: Sodium nitrate}, aliases: [NaNO3, 钠硝石, 智利硝石], cas: [7631-99-4]}
  - {id: sodium_nitrite, name: {zh: 亚硝酸钠, en: Sodium nitrite}, aliases: [NaNO2], cas: [7632-00-0]}
  - {id: ammonium_nitrate, name: {zh: 硝酸铵, en: Ammonium nitrate}, aliases: [硝铵, NH4NO3], cas: [6484-52-2]}
  - {id: potassium_chloride, name: {zh: 氯化钾, en: Potassium chloride}, aliases: [KCl], cas: [7447-40-7]}
  - {id: sodium_chloride, name: {zh: 氯化钠, en: Sodium chloride}, aliases: [工业盐, 原盐, 食盐, NaCl], cas: [7647-14-5]}
  - {id: sodium_sulfate, name: {zh: 硫酸钠, en: Sodium sulfate}, aliases: [元明粉, Na2SO4], cas: [7757-82-6]}
  - id: iron_sheet
    name: {zh: 铁皮, en: Iron sheet}
    aliases: [废铁皮, 铁皮边角料, 铁皮当量, 废铁, 废钢, 废钢铁, 铁屑, 废铁屑, 铁刨花, 铁片, 钢板边角料, 冷轧边角料, scrap, scrap iron, iron scrap, steel scrap, scrap steel]
  - {id: steel_sheet, form_of: iron_sheet, name: {zh: 冷轧钢板, en: Cold-rolled steel sheet}, aliases: [冷轧板, 冷轧薄板, 冷轧钢卷, 钢板, steel sheet]}
  - {id: ferrous_sulfate, name: {zh: 硫酸亚铁, en: Ferrous sulfate}, aliases: [FeSO4, ferrous sulphate, iron(II) sulfate], cas: [7720-78-7]}
  - id: copperas
    form_of: ferrous_sulfate
    factor: 0.546
    name: {zh: 七水硫酸亚铁, en: Ferrous sulfate heptahydrate}
    aliases: [绿矾, 七水合硫酸亚铁, 硫酸亚铁七水合物, 七水亚铁, FeSO4·7H2O, green vitriol]
    cas: [7782-63-0]
  - id: ferrous_sulfate_monohydrate
    form_of: ferrous_sulfate
    factor: 0.894
    name: {zh: 一水硫酸亚铁, en: Ferrous sulfate monohydrate}
    aliases: [一水合硫酸亚铁, 硫酸亚铁一水合物, FeSO4·H2O]
    cas: [17375-41-6]
  - {id: ferrous_chloride, name: {zh: 氯化亚铁, en: Ferrous chloride}, aliases: [FeCl2, 二氯化铁, iron(II) chloride], cas: [7758-94-3]}
  - id: ferrous_chloride_tetrahydrate
    form_of: ferrous_chloride
    factor: 0.638
    name: {zh: 四水氯化亚铁, en: Ferrous chloride tetrahydrate}
    aliases: [四水合氯化亚铁, 氯化亚铁四水合物, FeCl2·4H2O]
    cas: [13478-10-9]
  - {id: nitric_acid, name: {zh: 硝酸, en: Nitric acid}, aliases: [HNO3], cas: [7697-37-2], solution: true}
  - {id: sulfuric_acid, name: {zh: 硫酸, en: Sulfuric acid}, aliases: [H2SO4, sulphuric acid], cas: [7664-93-9], solution: true}
  - {id: oleum, name: {zh: 发烟硫酸, en: Oleum}, cas: [8014-95-7]}
  - {id: hydrochloric_acid, form_of: HCl, name: {zh: 盐酸, en: Hydrochloric acid}, aliases: [氢氯酸], solution: true}
  - {id: phosphoric_acid, name: {zh: 磷酸, en: Phosphoric acid}, aliases: [H3PO4], cas: [7664-38-2], solution: true}
  - {id: sodium_hydroxide, name: {zh: 氢氧化钠, en: Sodium hydroxide}, aliases: [烧碱, 片碱, 火碱, 固碱, 粒碱, 苛性钠, NaOH, caustic soda], cas: [1310-73-2]}
  - {id: caustic_liquor, form_of: sodium_hydroxide, name: {zh: 液碱, en: Caustic soda liquor}, aliases: [液体烧碱, 液体氢氧化钠, 碱液, 30碱, 32碱, 48碱, 50碱, 离子膜碱, 离子膜液碱, liquid caustic soda, lye], solution: true}
  - {id: soda_ash, name: {zh: 纯碱, en: Soda ash}, aliases: [碳酸钠, 苏打, Na2CO3, sodium carbonate], cas: [497-19-8]}
  - {id: quicklime, name: {zh: 生石灰, en: Quicklime}, aliases: [石灰, 氧化钙, CaO, lime, calcium oxide], cas: [1305-78-8]}
  - {id: slaked_lime, name: {zh: 熟石灰, en: Slaked lime}, aliases: [消石灰, 氢氧化钙, Ca(OH)2, calcium hydroxide], cas: [1305-62-0]}
  - {id: limestone, name: {zh: 石灰石, en: Limestone}, aliases: [碳酸钙, CaCO3, calcium carbonate], cas: [471-34-1]}
  - {id: ammonia_water, form_of: NH3, name: {zh: 氨水, en: Ammonia water}, aliases: [aqueous ammonia], cas: [1336-21-6], solution: true}
  - {id: urea, name: {zh: 尿素, en: Urea}, cas: [57-13-6]}
  - {id: hydrogen_peroxide, name: {zh: 双氧水, en: Hydrogen peroxide}, aliases: [过氧化氢, H2O2], cas: [7722-84-1], solution: true}
  - {id: sodium_hypochlorite, name: {zh: 次氯酸钠, en: Sodium hypochlorite}, aliases: [NaClO], cas: [7681-52-9], solution: true}
  - {id: polyacrylamide, name: {zh: 聚丙烯酰胺, en: Polyacrylamide}, aliases: [PAM], cas: [9003-05-8]}
  - {id: polyaluminium_chloride, name: {zh: 聚合氯化铝, en: Polyaluminium chloride}, aliases: [PAC, 聚铝], cas: [1327-41-9]}
  - {id: activated_carbon, name: {zh: 活性炭, en: Activated carbon}}
  - {id: hdpe, name: {zh: 高密度聚乙烯, en: High-density polyethylene}, aliases: [高密度聚乙烯树脂, 低压聚乙烯, HDPE树脂]}
  - {id: polypropylene, name: {zh: 聚丙烯, en: Polypropylene}, aliases: [聚丙烯树脂, PP, PP树脂], cas: [9003-07-0]}
  - {id: sack_paper, name: {zh: 纸袋纸, en: Sack paper}, aliases: [牛皮纸, 纸袋, 牛皮纸袋, kraft paper, paper sack, paper bag, paper bags]}
  - {id: steel_drum, name: {zh: 钢桶, en: Steel drum}, aliases: [铁桶, 镀锌桶, 镀锌钢桶, 镀锌铁桶, 磷化桶, 铁系磷化桶, steel drums]}
  - {id: woven_bag, name: {zh: 编织袋, en: Woven bag}, aliases: [吨袋, 集装袋, 吨包袋, 塑料编织袋, 聚丙烯吨袋, 聚丙烯编织袋, woven bags, bulk bag]}
  - {id: laminated_bag, name: {zh: 纸塑复合袋, en: Paper and plastic bag}, aliases: [纸塑袋]}
  - {id: pallet, name: {zh: 托盘, en: Pallet}, aliases: [木托盘, pallets]}
