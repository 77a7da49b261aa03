# Written by `vtproof check --update-baseline`. A case with a finding is named; any other is
# four characters made from its name.
format: 1
target: reference
version: vtproof 0.1.0
profile: xterm
entries:
  DCH:
    pass: 01d0 0884 0ccj 16ww 1wmc 1y4j 2alj 3zxa 44ek 47ox 4813 4ikk 4lzm 4mkz 4oxk 4y47 5hjz 5j57 6ag9 6u62 80sw 8a7j 8c7w 8esc 8h2e 8n79 8p78 8rnq 8suy 9atm 9tpb amrn atoa b72e bj2k bn4v bwg9 c23f c32w cm8x cn3x d6la d758 ddny dujy e4dn efmd egr5 eqx6 esqs f1w8 fc5u fgfk fvii g3hg g59g g5v2 gaqi gg4f giq2 gj8u h3tn h7gm h8yo hay7 hkre hpbb idx6 ijgj ijk6 jfww jhtn jii5 kdsx kk61 knpo kxvf kyvg l8q8 lgna lqqu mf7q mi3d n16c n4ge nime nmmt noze ntun o1ge oamz okg0 p64t p67s pa1u pbc4 pbkj ptgi pu8w pugy q66b qfiv qoc2 r0uq ra9d rh48 rp92 rr8z s60k si0q sk7t sm21 swwa sx1w t00c t2k7 t3oo tj06 tmth tnmf tp08 tt0s tzqn u7s9 uvfc v259 v3pm vmar vn5r w0ue w1k0 wb30 wfdq wl61 xa90 xch9 xifo xirm xobp xssm y5vg y793 yo9h z1la z3ja zisw
  ICH:
    pass: 01d0 0884 0ccj 16ww 1wmc 1y4j 2alj 3zxa 44ek 47ox 4813 4ikk 4lzm 4mkz 4oxk 4y47 5hjz 5j57 6ag9 6u62 7onl 80sw 8a7j 8c7w 8esc 8h2e 8n79 8p78 8rnq 8suy 9atm 9tpb alkl amrn asxm atoa b72e bj2k bn4v bwg9 c23f c32w cm8x cn3x d6la d758 ddny dujy e4dn efmd egr5 eqx6 esqs f1w8 fc5u fgfk fvii g3hg g5v2 gaqi gg4f giq2 gj8u h3tn h7gm h8yo hay7 hkre hpbb idx6 ijgj ijk6 jfww jhtn jii5 kdsx kk61 knpo kxvf kyvg l8q8 lgna lqqu mf7q mi3d n16c n4ge nime nmmt noze ntun o1ge oamz okg0 p64t p67s pa1u pbkj ptgi pu8w pugy q66b qfiv qoc2 r0uq r4ek ra9d rh48 rp92 s60k si0q sk7t sm21 swwa sx1w t2k7 t3oo tj06 tmth tnmf tp08 tt0s tzqn u7s9 uvfc v259 v3pm vmar vn5r w0ue w1k0 wb30 wfdq wl61 xa90 xch9 xifo xirm xobp xssm y5vg y793 yo9h z1la z3ja zisw
...
