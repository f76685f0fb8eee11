format: 2
words:
  ductility: {ja: 靭性指針式, en: the ductility guideline's formula}
  hoops: {ja: せん断補強筋, en: hoops}
  length: {ja: 内法長さ, en: clear length}
  vu: {ja: せん断信頼強度 Vu, en: shear strength Vu}
rules:
  shear.ductility-formula:
    title:
      ja: 靭性指針式によるせん断耐力
      en: Shear strength by the ductility guideline
    about:
      ja: 靭性指針式が申告されたとき、shear.strength と shear.factor に再計算値と割増率を渡します。SD490 を超える横補強筋は各評定によるため対象外です。
      en: When this formula is declared, gives shear.strength and shear.factor its strength and factor. Hoops above SD490 follow their own approvals and are left out.
