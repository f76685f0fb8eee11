# Ranks, Ds and Fes that are typed in. Their tables differ, and each row is only quoted.
format: 1
passages:
  - section: .*(種別|Ds|Fes|構造特性係数|形状特性係数).*直接入力
    volume: listing
    reader: overrides.read_entries
