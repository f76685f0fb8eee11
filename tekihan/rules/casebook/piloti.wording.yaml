format: 2
words:
  class: {ja: 区分, en: class}
  walls_drop: {ja: 壁の減少, en: walls drop}
  design_shear: {ja: 設計用層せん断力, en: design shear}
  shear_walls: ΣAw
  all_walls: ΣAw + ΣAw'
  wall_storey: {ja: 壁のある階, en: the wall's storey}
  strength_ratio: {ja: 強度比, en: strength ratio}
  raw_ratio: {ja: 強度そのものの比, en: raw ratio}
  stated: {ja: 申告された層の強度, en: the stated storey strength}
  members: {ja: 部材の耐力の和, en: the sum of the members' strengths}
  areas: {ja: 2.5αAw + 0.7αAc, en: 2.5αAw + 0.7αAc}
  piloti: {ja: ピロティ階に当たります, en: this is a piloti storey}
  borderline: {ja: 損傷が集中し始める範囲です, en: damage starts to concentrate here}
  none: {ja: ピロティ階には当たりません, en: this is not a piloti storey}
phrases:
  blank_is_ordinary: {ja: 空欄は一般階を表すため, en: a blank stands for an ordinary storey}
  weaker_than_the_storey_above:
    ja: "上階との強度比が {strength_ratio} ({basis:word}による。強度そのものの比は {raw_ratio}) で壁も減っており、{class:word}。"
    en: "The strength ratio to the storey above is {strength_ratio} (by {basis:word}; the raw ratio is {raw_ratio}) and the walls drop: {class:word}."
  declared_not_piloti:
    ja: 設計方針では、ピロティ階として扱わないとしています。
    en: The designer declares that it is not treated as a piloti storey.
rules:
  piloti.strengths:
    title: {ja: 階の強度と壁の連続性, en: Storey strengths and the continuity of walls}
  piloti.classification:
    title: {ja: ピロティ階の判定, en: Piloti storeys}
    about:
      ja: (強度/設計用層せん断力) の上階に対する比で判定します。剛性率が 0.6 以上でも除外しません。 増分解析の Qu は外力分布に比例するので使いません。最上階は元々余力が大きいため、壁が減っていることも条件とします。
      en: Compares strength over design shear with the storey above. Rs of 0.6 or more never clears a storey. A pushover's Qu follows the load pattern and is not used. Top storeys are naturally over-strong, so the walls must also drop.
    advice:
      ja: ピロティ階として設計するか、この階に変形が集中しないことを強度に基づいて示してください。剛性率は根拠になりません。
      en: Design it as a piloti storey, or show from strengths that deformation will not concentrate there. Rs does not show that.
    passed:
      ja: "上階との強度比は {strength_ratio} ({basis:word}による。強度そのものの比は {raw_ratio}、壁の減少: {walls_drop}) で、{class:word}。"
      en: "The strength ratio is {strength_ratio} (by {basis:word}; raw {raw_ratio}; walls drop: {walls_drop}): {class:word}."
    not_applicable:
      ja: 強度を比べられる上下の階がありません (平屋など)。
      en: No storey has one above it to compare strengths with.
