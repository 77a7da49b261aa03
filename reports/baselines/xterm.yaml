# Written by `vtproof check --update-baseline`. A case with a finding is named; any other is
# four characters made from its name.
format: 2
revision: 5
target: xterm
version: XTerm(398)
profile: xterm
entries:
  ACK:
    pass: d96a
  ANNOUNCE.1:
    pass: d96a x9ox
    unsupported: atr8 ba3l s91r
  ANNOUNCE.2:
    pass: d96a
    unsupported: atr8 ba3l s91r
  ANNOUNCE.3:
    pass: d96a e53i
    unsupported: atr8 ba3l
  ANNOUNCE.SHIFTS:
    pass: truk
  APC:
    pass: 2pea 45gk d96a kl07 riy0
  BDSM:
    pass: d96a
  BEL:
    pass: d96a
    unobservable: unai
  BPH:
    pass: truk
  BS:
    pass: 02zs 6z0b 7k4k 8c95 akah b29t dydw fkrl h3tk jpit kbjk kdmy mmdz nsqy o1jq vdwq
  C0-SET:
    pass: truk
  C1-SET:
    pass: truk
  CAN:
    pass: 1n2b 3qe3 630r pauk v89w
  CBT:
    pass: 1fi7 1y4j 3adg 47ox 4ikk 4mkz 4ptg 5j57 5kgy 788j 80sw 8n79 8suy 9gew 9tpb amrn atoa c23f cm8x cn3x d758 dnj2 dujy e4dn fc5u fgfk giq2 h3tn h7gm hay7 idx6 jii5 js26 kk61 kxvf l8q8 mf7q mi3d mmdz n16c nime nmmt o1ge oamz okg0 p67s pa1u pt6z q66b qfiv r0uq syii t3oo tmth tp08 v259 v3pm vmar vn5r wb30 wfdq zisw zq4e
  CHA:
    pass: 05tu 0svr 192v 4r87 4yh4 5wq6 609a 7c7g 8dc6 8fhy 95vh 9mt0 9wip akps bxfm d758 d9ic dis4 dysu e4dn h6us hay7 idx6 j5vo jsxl kg3s ljor maja mf7q mguh nl2t nsfj oqxp rfjs snzh stn5 swds tkrm uhqa y4ec y5vg
  CHT:
    pass: 1y4j 47ox 4813 4ikk 4mkz 5j57 6ag9 80sw 8n79 8rnq 8suy 9tpb amrn atoa c23f cm8x cn3x d758 dujy e4dn egr5 fc5u fgfk gaqi giq2 h3tn h7gm hay7 idx6 jii5 kk61 kxvf l8q8 mf7q mi3d n16c nime nmmt o1ge oamz okg0 p67s pa1u q66b qfiv qoc2 r0uq t3oo tmth tp08 tvaw tzqn u6ft v259 v3pm vmar vn5r wb30 wfdq zisw
  CMD:
    pass: truk
  CNL:
    pass: 0420 0ccj 1fi7 1hs1 27fu 47pc 4813 4ehg 4ikk 4oxk 4qun 4r87 4y47 5j57 6ag9 6u62 8c7w 8n79 8p78 9atm amrn atoa b3hv beqy bj2k c23f c32w cn3x cuap d758 dnj2 e4dn efmd fgfk g3hg g5v2 gg4f h7gm h8yo hay7 idx6 ijgj jii5 knpo ktbn kxvf l7ho l8q8 lqqu mf7q mi3d n16c n7r6 nime noze o1ge oamz okg0 pa1u pfe3 pu8w qoc2 qw5o roeb rp92 sdo4 si0q t2k7 tj06 tmth tt0s tzqn v259 v3pm vn5r wfdq xa90 xch9 xirm y5vg yirf z3ja zg1y
  CPL:
    pass: 0ccj 15qs 1fi7 1hs1 27fu 3adg 3m3n 47pc 4813 4ehg 4ikk 4oxk 4r87 4y47 5j57 5z9z 6u62 788j 8n79 8p78 amrn atoa b3hv beqy bj2k bwg9 c23f c32w cn3x cuap d758 dnj2 e4dn efmd fgfk g3hg gg4f h7gm h8yo hay7 idx6 ijgj jii5 knpo kxvf l7ho l8q8 mf7q mi3d n16c n7r6 nime noze o1ge oamz okg0 pa1u pfe3 pu8w qw5o rp92 sdo4 si0q t2k7 tj06 tj8y tmth v259 v3pm vn5r wfdq xa90 xch9 y5vg yirf z1la z3ja
  CPR:
    pass: 02zs 164z 4b62 akah b29t bnmg cf1f dydw fkrl h1mt kbjk nsqy svy3 vrk1 wi5z ws7c zrpi
  CPR.RECEIVED:
    pass: truk
  CR:
    pass: 02zs 4i3b 7k4k 8c95 akah b29t dydw fkrl jpit kbjk kdmy ldmq nsqy o1jq vdwq
  CRM:
    pass: i25p jnfy
  CUB:
    pass: 1fi7 1y4j 3adg 47ox 4813 4ikk 4mkz 4ptg 5j57 788j 80sw 8cyv 8dyt 8n79 8rnq 8suy 9atm 9gew 9tpb amrn atoa bn4v c23f cm8x cn3x d758 dfaq dnj2 e4dn fc5u fgfk g0z4 gaqi giq2 h3tn h7gm hay7 hbxr idx6 jii5 kk61 kxvf l8q8 lxze mf7q mi3d mmdz n16c nime nmmt o1ge oamz okg0 p64t p67s pa1u pdi9 pt6z q66b qfiv r0uq rc0q ro9v rwkk sm21 syii t3oo tmth tnmf tp08 tzqn v259 v3pm vmar vn5r w1k0 wb30 wfdq zisw
  CUD:
    pass: 0420 0ccj 1fi7 1hs1 27fu 47pc 4813 4ehg 4ikk 4oxk 4qun 4r87 4y47 5j57 6ag9 6u62 8c7w 8n79 8p78 9atm amrn atoa b3hv beqy bj2k c23f c32w cn3x d758 dnj2 e4dn efmd fgfk g3hg g5v2 gg4f h7gm h8yo hay7 idx6 ijgj jii5 knpo knuk kxvf l7ho l8q8 lqqu mf7q mi3d n16c n7r6 nime noze o1ge oamz okg0 pa1u pfe3 pu8w qoc2 qw5o roeb rp92 rwkk sdo4 si0q t2k7 tj06 tmth tt0s tzqn v259 v3pm vn5r vxyv wfdq xa90 xch9 xirm y5vg yirf z3ja zg1y
  CUF:
    pass: 1wmc 1y4j 47ox 4813 4ikk 4mkz 5j57 6ag9 6z0b 80sw 8n79 8rnq 8suy 9atm 9gew 9tpb amrn atoa bn4v c23f cm8x cn3x d758 dujy e4dn egr5 fc5u fgfk gaqi giq2 h3tn h7gm hay7 idx6 ioha jii5 kk61 kxvf l8q8 mf7q mi3d n16c nime nmmt o1ge oamz okg0 p64t p67s pa1u pt6z q66b qfiv qoc2 r0uq rwkk sm21 t3oo tmth tnmf tp08 tzqn u6ft u71u v259 v3pm vmar vn5r w1k0 wb30 wfdq zisw
  CUP:
    pass: 05tu 0cfq 0svr 0x0u 134q 15fq 192v 1ck3 1rz0 1z58 20bj 3gp2 4f7d 4kd6 4r87 5ccl 5foo 5wq6 609a 6j58 6ljf 7c7g 7t7n 82fh 8dc6 8fhy 8kae 8vr5 95vh 9mt0 9wip akps bxfm d758 d9ic dis4 dyav dysu e4dn eg6j fa5t fm0q gbob h6us hay7 hdkb idx6 ihg2 iqx6 j5vo j9od jchk jsxl jx2o jybb k6ji kg3s ljor ls6n maja mf7q nl2t nsfj oo9v oqxp p2i4 psfp q1h9 rfjs rwkk snzh stn5 swds t4vd t5ys tkrm uhqa ux81 v3kc wlyv xevj y4ec y5vg zbq5
  CUU:
    pass: 0ccj 15qs 1fi7 1hs1 27fu 3adg 3m3n 47pc 4813 4ehg 4ikk 4oxk 4r87 4y47 5j57 5z9z 6u62 788j 8n79 8p78 9xne amrn atoa b3hv beqy bj2k bwg9 c23f c32w cn3x d758 dnj2 e4dn efmd fgfk g3hg gg4f h7gm h8yo hay7 idx6 ijgj jii5 knpo kxvf l7ho l8q8 mf7q mi3d n16c n7r6 nime noze npde o1ge oamz okg0 pa1u pfe3 pu8w qw5o rp92 rwkk sdo4 si0q t2k7 tj06 tmth v259 v3pm vn5r wfdq xa90 xch9 y5vg yirf z1la z3ja
  DA1:
    pass: 7qf8 nvci o7vc xmwv
  DA2:
    pass: 9we9 xmwv y2iw
  DA3:
    pass: nvci w0o9 xmwv
  DC1:
    pass: d96a
  DC2:
    pass: d96a
  DC3:
    pass: d96a
  DC4:
    pass: d96a
  DCH:
    pass: 01d0 0884 0ccj 16ww 1wmc 1y4j 2alj 3zxa 44ek 47ox 4813 4ikk 4lzm 4mkz 4oxk 4y47 5hjz 5j57 6ag9 6u62 80sw 8a7j 8c7w 8esc 8h2e 8n79 8p78 8rnq 8suy 9atm 9tpb amrn atoa b72e bj2k bn4v bwg9 c23f c32w cm8x cn3x d6la d758 ddny dujy e4dn efmd egr5 eqx6 esqs f1w8 fc5u fgfk fvii g3hg g59g g5v2 gaqi gg4f giq2 gj8u h3tn h7gm h8yo hay7 hkre hpbb idx6 ijgj ijk6 jfww jhtn jii5 kdsx kk61 knpo kxvf kyvg l8q8 lgna lqqu mf7q mi3d n16c n4ge nime nmmt noze ntun o1ge oamz okg0 p64t p67s pa1u pbc4 pbkj ptgi pu8w pugy q66b qfiv qoc2 r0uq ra9d rh48 rp92 rr8z s60k si0q sk7t sm21 swwa sx1w t00c t2k7 t3oo tj06 tmth tnmf tp08 tt0s tzqn u7s9 uvfc v259 v3pm vmar vn5r w0ue w1k0 wb30 wfdq wl61 xa90 xch9 xifo xirm xobp xssm y5vg y793 yo9h z1la z3ja zisw
  DCSM:
    pass: d96a
  DECALN:
    pass: 02zs 0a1o 48oz 6xo4 7z0o bnmg fkrl jpit kh09 pxsd
    differs: keeps-a-direct-colour-of-the-pen makes-the-last-row-single-width
  DECANM:
    pass: 4jhg 4re0 6ctl d468 e2om u9xz v0zd vb3p yw6b
  DECARM:
    pass: 3qe3 ry7z
  DECAUPSS:
    pass: 3qe3 ddam z8my
  DECAWM:
    pass: 01j8 02zs 0a1o 164z 7k4k 8c95 9wmv a3ce akah bnmg bxi2 dydw fkrl fq1t gtv8 jpit jt18 kbjk kdmy n5r1 nsqy o1jq pdiw qilr s28a s4gz vdwq wi5z ws7c xx4t z6n7 zrpi
  DECBI:
    pass: 01j8 02zs 4zpa 7k4k 8c95 9wmv akah b29t ccux dydw eym1 fkrl h3tk ji21 jpit k4s4 kbjk kdmy kpej nsqy o1jq pdiw pn00 qilr qssu tooe vdwq wgt5 z6n7
  DECBKM:
    pass: 3qe3 5nfv j54z o5nw ry7z
  DECCARA:
    pass: 0aik 0dau 0vl3 134q 1f1e 1qsd 1wi3 2epv 2lgn 2o7d 36py 3gti 3wnb 452m 4fhn 4fqy 4w5z 5571 5ilx 5sln 5x8s 6duk 6ojv 73ai 73xs 7rt5 7swo 811y 8ssw 8y5k 99mi 99vn 9jnl 9r82 9s2w alcq az98 b4yr ba0i bbhu btdx cczw cfd5 cms6 ctl6 dldw e2dj ecr7 efft emej enk2 eobg eqdg ewyg fdsk ffh8 flx6 ftfl g1j1 ghlh gt62 h52f h5lz he1t hm1v hm4g hqvo hrdl i0w8 iezj ipqj iwqf iwya jvnx k5n4 kfro kqu7 lfaf lhwi mw6y mxlf n54g ncsq nkjg nv5f nw7t ojpv oqrb ox20 p1dm pdwe polp q2m4 qq68 r3je r6zu rjf8 rsuq rw5o sb8h sgnj sjh0 sywh thnd tlek tzb2 uahp uly7 v0fh v0gq vffz vmu0 vrzg w9qn wefe wkvc wsdr x1zw xct1 xfhn xmgd xnmw xoda xqfa y5vg y7df y94r ybhy ydzy yklk z48y zb9o zeff zf6z zhnb zoop zruu
  DECCAVT:
    pass: truk
  DECCIR:
    pass: 2lp0 3ggp 6d6y b7x7 ps60 qw4r sxj3 vdmo
    fail: reports-that-protection-has-ended
  DECCKM:
    pass: 3qe3 6yl3 o5nw ry7z
  DECCOLM:
    pass: 3t1o b07m egb0 i8af lgr6 llxo ms8s ng42 o0ot
  DECCRA:
    pass: 0dau 0mgr 0y7s 134q 179o 192v 1ck3 2epv 2lgn 2pcu 36py 3bna 3gti 3tqq 3ysc 452m 4f7d 4oml 5fno 5iak 5ilx 5pww 5x8s 6nuk 6ojv 73ai 73xs 7bf1 7enj 7rt5 8fhy 8ksh 8ssw 99vn 9jnl 9mt0 9s2w af2s anfe as0w aui5 b4yr ba0i bbhu bmq7 bp1h brsa bszf btdx c7gi cgou ctl6 cw53 d3dz dkmk e2dj emej emqc eobg eqdg f2ut fef0 ffh8 fm0q g1j1 gaza gfrf gt62 h52f haye hbal hdkb he1t hm4g hm6p hrdl i0w8 ic5s iwqf iwya jdit k5n4 kfro knac ktur la70 lhwi lpeo melu mh8q mu8m mw6y mxlf n54g nkjg nvwp o3nh ofas ojpv oqrb oqxp ox20 p1dm pik0 polp pueb pw87 q2m4 qyx1 r6zu rfjs rsuq sgnj sjh0 sozm srxl t3oo thnd ts2q u2b5 u9oy uhqx v0fh v7ic vw2v w9qn wefe wlyv wthj x5x7 xat1 xmgd xoda xomi xqfa y5lc y5vg ydzy yklk yl4v yyor yzfx z48y zb9o zeff zf6z zft9 zjk1 zmbv zqm1
    fail: keeps-the-colours-when-the-copy-runs-off-the-right-edge
  DECDC:
    pass: 0420 0884 0ccj 16ww 1hs1 1wmc 1y4j 27fu 2alj 34gb 44ek 47ox 47pc 4813 4ehg 4ikk 4lzm 4mkz 4oxk 4qun 4r87 4y47 5j57 6ag9 6ii4 6u62 80sw 8a7j 8c7w 8esc 8h2e 8n79 8p78 8rnq 8suy 9atm 9tpb amrn aoi5 atoa b3hv b72e beqy bj2k bn4v bwg9 c23f c32w cm8x cn3x d6la d758 dcjx ddny dfu4 dujy e4dn efmd eqx6 esqs eu8t f1w8 fc5u fgfk fvii g3hg g5v2 gaqi gg4f giq2 gj8u h3tn h7gm h8yo hay7 hpbb idx6 ijgj ijk6 jfww jhtn jii5 kk61 knpo kslf kxvf l7ho l8q8 lgna lqqu m0cx mf7q mi3d n16c n4ge n7r6 nime nmmt noze ntun nvh4 o1ge oamz okg0 p64t p67s pa1u pbkj pfe3 ptgi pu8w pugy q66b qeai qfiv qoc2 qw5o r0uq ra9d rh48 roeb rp92 s60k sdo4 si0q sk7t sm21 swwa sx1w t2k7 t3oo tj06 tmth tnmf tokz tp08 tt0s tzqn u7s9 uab2 ubh3 uesa uvfc v259 v3pm v8b4 vmar vn5r w0ue w1k0 w8lz w9qm wb30 wfdq wl61 xa90 xch9 xifo xirm xobp xssm y5vg y793 yirf yo9h z1la z3ja zisw zsqb zstz
    differs: moves-a-wide-character-at-the-end-of-the-row-whole
  DECDHL.BOTTOM:
    pass: 02zs avm8 dsjs fkrl kbjk p3dl zrpi
  DECDHL.TOP:
    pass: 02zs avm8 dsjs fkrl kbjk p3dl zrpi
  DECDSR.15:
    pass: ena5 u4zp
  DECDSR.25:
    pass: dm2p ena5
  DECDSR.26:
    pass: ena5 q5u1
  DECDSR.5:
    pass: icm4
  DECDSR.53:
    unsupported: kztl vm8b
  DECDSR.55:
    pass: kztl vm8b
  DECDSR.56:
    pass: sscj vm8b
  DECDSR.62:
    pass: cm6h hx62
  DECDSR.63:
    pass: 13ex c3ef cm6h
  DECDSR.75:
    pass: 8wun cm6h
  DECDSR.85:
    pass: cm6h oj32
  DECDSR.996:
    unsupported: rygj
  DECDWL:
    pass: 02zs 454d avm8 dsjs fkrl i9l9 k3bm kbjk opqy p3dl v52z zrpi
    fail: brings-the-cursor-back-to-the-new-margin loses-the-right-half-of-the-row
  DECEFR:
    pass: 3qe3
    fail: lets-text-follow-at-once
    unobservable: ncc3
  DECEKEM:
    pass: 3qe3
  DECELR:
    pass: 3qe3
    fail: lets-text-follow-at-once
    unobservable: 9pg6
  DECERA:
    pass: 0dau 0mgr 0or3 0y7s 134q 15ea 179o 2d9a 2epv 2lgn 36py 3gs9 3gti 3ysc 452m 4oml 4w48 4w5g 5fno 5ilx 5pqt 5pww 5x8s 6b9z 6ojv 73ai 73xs 7kuj 7rt5 8ssw 98ul 99vn 9gr8 9jnl 9q97 9s2w a5mf a74w anfe aut0 b4yr b9za ba0i bbhu bmq7 brsa bszf btdx c7gi c9kh clya ctl6 d3dz d4zz dkmk e2dj e5ak ejeu emej eobg eqdg fahr ffh8 g1j1 g2n7 gaza gbtg grbh gt62 h52f hao6 he1t hm4g hqco hrdl i0w8 iwqf iwya j31v j90j jdit k5n4 ka42 kfro kq0k la70 lgna lhwi melu mw6y mxlf n54g n7ub neeo nkjg o3nh ojpv ojsp oqrb oubs ox20 p1dm polp por3 q2m4 q7sr qmb1 qyx1 r6zu rsuq sgnj sjh0 srxl sx4d t3oo thnd u2b5 ubeh v0fh v7ic v9mb vcbm vdbu w9fx w9qn wefe x5ce x5x7 xjgo xmgd xoda xqfa y5vg y9mc ydzy yk13 yklk yyor yzfx z2p1 z48y zb9o zeff zf6z
    fail: starts-at-the-origin-by-default
  DECFI:
    pass: 01j8 02zs 1xhc 4eme 6rwu 7k4k 8c95 9wmv akah b29t dydw eym1 fkrl ji21 jpit k4s4 kbjk kdmy kpej ms8n nsqy o1jq pdiw qilr qssu tooe vdwq wgt5 z6n7
  DECFRA:
    pass: 0dau 0mgr 0nnp 0or3 0y7s 134q 15ea 179o 1cts 26in 28vg 2b6h 2d9a 2epv 2lgn 36py 3gs9 3gti 3kew 3ysc 452m 4oml 4w48 4w5g 4wwa 51v0 5fno 5ilx 5pqt 5pww 5x8s 6b9z 6ljf 6ojv 72a6 73ai 73xs 7kuj 7rt5 8ssw 922i 98ul 99vn 9jnl 9q97 9s2w a5mf aifu anfe aut0 b4yr b9za ba0i bbhu bmq7 brsa bszf btdx c7gi c9kh cgb2 ctl6 d3dz d4zz dkmk dpmd e2dj e5ak ejeu emej eobg eqdg fahr fbyq ffh8 ftss g1j1 g2n7 gana gaza gbtg gq9a grbh gt62 h3ba h52f hao6 he1t hm4g hqco hrdl i0w8 iwqf iwya j31v j90j jdit jnpj jw3l k5n4 ka42 kfro kq0k l6kh l8xa la70 lgna lhwi m0t6 m9uf mctm melu mkgq mw6y mxlf n1lp n54g n7ub neeo nkjg o3nh ojpv ojsp oqjl oqrb ox20 p1dm polp por3 q2c0 q2m4 q7sr qyx1 r6zu ri7x rsuq sgnj sjh0 sngv srxl sx4d t3oo thnd tiho tsq7 u2b5 ubeh v0fh v7ic v9mb vcbm vgdw w9fx w9qn wefe x5ce x5x7 xjgo xmgd xoda xqfa xtrd y5vg y9mc yb0l ydzy yk13 yklk ytum yvu5 yyor yzfx z2p1 z48y z7kd zb9o zeff zeg9 zf6z
  DECGEPM:
    pass: 3qe3
  DECGOFF:
    pass: truk
  DECGON:
    pass: truk
  DECHCP:
    pass: truk
  DECIC:
    pass: 0420 0884 0ccj 16ww 1hs1 1wmc 1y4j 27fu 2alj 34gb 44ek 47ox 47pc 4813 4ehg 4ikk 4lzm 4mkz 4oxk 4qun 4r87 4y47 5j57 6ag9 6u62 80sw 8a7j 8c7w 8esc 8h2e 8n79 8p78 8rnq 8suy 9atm 9tpb amrn aoi5 atoa b3hv b72e beqy bj2k bn4v bwg9 c23f c32w cm8x cn3x d6la d758 dcjx ddny dfu4 dujy e4dn efmd eqx6 esqs eu8t f1w8 fc5u fgfk fvii g3hg g5v2 gaqi gg4f giq2 gj8u h3tn h7gm h8yo hay7 hpbb idx6 ijgj ijk6 jfww jhtn jii5 kk61 knpo kslf kxvf l7ho l8q8 lgna lqqu ly15 m0cx mf7q mi3d n16c n4ge n7r6 nime nmmt noze ntun nvh4 o1ge oamz okg0 p64t p67s pa1u pbkj pfe3 pu8w pugy q66b qeai qfiv qoc2 qw5o r0uq r4ek ra9d rh48 roeb rp92 s60k sdo4 si0q sk7t sm21 swwa sx1w t2k7 t3oo t3ux tj06 tmth tnmf tokz tp08 tt0s tugp tzqn u7s9 uab2 ubh3 uesa uvfc v259 v3pm v8b4 vmar vn5r w0ue w1k0 w8lz w9qm wb30 wfdq wl61 xa90 xch9 xifo xirm xobp xssm y5vg y793 yirf yo9h z1la z3ja zisw zsqb
    differs: drops-a-wide-character-that-it-cuts
  DECID:
    pass: nub1
  DECINLM:
    pass: 3qe3
  DECKEYS:
    pass: truk
  DECKPAM:
    pass: 3qe3 r1jk
  DECKPNM:
    pass: 3qe3 fdfb ymd4
  DECLL:
    pass: 3qe3
    unobservable: h92g j6dk quen
  DECLRMM:
    pass: 02zs 64gp 7k4k 8c95 9k6d 9wmv adla ag3r jpit kdmy ng42 o1jq uwtm vdwq
  DECLRP.BUTTON:
    unsupported: 4c9q 4eyk 7hoj aw9o bcwn o1cr rtn3 y7n7 zb6e
  DECLRP.FILTER:
    unsupported: 1fim dsim jors p3xv qhxg r8ho row9
  DECLTM:
    pass: 3qe3
  DECMC:
    pass: undx
  DECMC.1:
    pass: 3qe3 g9si
  DECMC.10:
    pass: 20sb 3qe3
    fail: prints-beyond-the-scrolling-region
  DECMC.11:
    pass: 3qe3 yfcx
  DECMC.4:
    pass: 3qe3 5ag4
  DECMC.5:
    pass: 3qe3 m7gb
    fail: prints-each-line-that-is-ended
  DECMC.AUTOPRINT:
    pass: 3o3z 8dxu
  DECNKM:
    pass: 3qe3 6yl3 o5nw ry7z
  DECNRCM:
    pass: aylx c3nd d96a hj6a lv5x og76 z133
    blocked: zyxj
  DECOM:
    pass: 01j8 02zs 164z 5axv 7k4k 8c95 9w1r 9wmv b29t bl4i bnmg fkrl jpit kdmy o1jq pdiw qilr rocn upfv vdwq w8yo wi5z ws7c z6n7 zrpi
  DECPEX:
    pass: 3qe3 g3s0 o5nw ry7z
  DECPFF:
    pass: 2a8k 3qe3 g3s0 o5nw ry7z
  DECPRO:
    pass: truk
  DECRARA:
    pass: 0dau 0vl3 134q 1f1e 1wi3 2717 29nq 2epv 2lgn 36py 3gti 3wnb 452m 4fhn 4fqy 4w5z 5ilx 5sln 5x8s 6ojv 73ai 73xs 771y 7rt5 7swo 8ssw 99vn 9jnl 9r82 9s2w alcq b4yr ba0i bbhu btdx cczw cfd5 cms6 ctl6 dldw e2dj ecr7 efft emej enk2 eobg eqdg ewyg ffh8 ftfl g1j1 gbls ghlh gt62 h52f h5lz he1t hm4g hqvo hrdl i0w8 iezj iwqf iwya jvnx k5n4 kfro l9gm lfaf lhwi mw6y mxlf n54g nkjg nw7t ojpv oqrb ox20 p1dm polp q2m4 qq68 r3je r6zu rsuq rw5o sgnj sjh0 sywh thnd tlek uahp uly7 v0fh vffz vmu0 w9qn wefe wsdr x1zw xct1 xfhn xmgd xnmw xoda xqfa y5vg y7df y94r ybhy ydzy yklk z48y zb9o zeff zf6z zhnb zruu
  DECRC:
    pass: 6lay b2se dlvq i0u4 iosf q3mj tz7y
    fail: leaves-no-background-for-a-later-sgr-to-bring-back
  DECRQCRA:
    pass: 134q 2epv 2eyb 2lgn 36py 3as3 452m 45fe 5ilx 6ojv 6ujx 73xs 75jn 7rt5 7thm 7xt7 9s2w azrd b4yr ba0i bbhu ctl6 cwof d758 e2dj eiwg emej eobg eqdg eugl ffh8 fh3p gt62 h52f hay7 hh4h hm4g hrdl hyhw i0w8 iwya jtrl k5n4 k9q9 mqd9 mxlf mz0z n54g nkjg ogwu oihk ojpv oo9v oqrb owrd p1dm phc4 polp pulr q2m4 r572 rfh4 rqjg sgnj si2p sjh0 t0mw un9q v0fh vjdq w5ms w9qn wefe wvru x7xj xmgd xoda xqfa xuif y5vg yue8 z48y zeff zg3b
    differs: forgets-the-set-of-a-character-that-was-erased
  DECRQDE:
    pass: huqc
  DECRQLP:
    fail: lets-text-follow-at-once
    unsupported: 1803 39wm 3qe3 cf1f gn9j l791 u2j0 u9h4
  DECRQM:
    pass: 31aq 4xjb e14l kzjs p43z q5q7
  DECRQM.PRIVATE:
    pass: 1qt1 31aq am7f e14l kzjs
  DECRQPSR:
    pass: ksjq
  DECRQSS:
    pass: 6oc3 awb7 tvtq
  DECRQSS.DECSACE:
    pass: dmze uchi
  DECRQSS.DECSCA:
    pass: 1x34 4l4t sxj3
  DECRQSS.DECSCL:
    pass: 0h2o dg4c ena5
  DECRQSS.DECSCPP:
    pass: f4vk
  DECRQSS.DECSCUSR:
    pass: a1hv id0n rzqp
  DECRQSS.DECSLPP:
    pass: 0bqm
  DECRQSS.DECSLRM:
    pass: 6khn giju
  DECRQSS.DECSNLS:
    pass: el7c
  DECRQSS.DECSTBM:
    pass: 02zs bnmg fkrl giju wmia
  DECRQSS.SGR:
    pass: 6mpa b0jr d578 lehy n3ey p8uy pjsd q8vu szsd tb4y
  DECRQSS.XTQFMTKEYS:
    fail: reports-the-option-for-other-keys
  DECRQSS.XTQMODKEYS:
    pass: cvro
  DECRQSS.XTSMTITLE:
    pass: dzqo
  DECRQUPSS:
    pass: sj5t
  DECRSPS.1:
    pass: 9ia0 9tj9 iick ipwq jq7x syfz
  DECRSPS.2:
    pass: 6vkn i00p k6c9 thtk
  DECRST:
    pass: 48wg sf6x utmy z9mx
  DECSACE:
    pass: 5h8c 7ni8 aof5 d758 edev g95s hay7 mg6i tjkf tohz uly7 w5yb z97m
  DECSASD:
    pass: lgso q23j
    unobservable: d49p
  DECSC:
    pass: 02zs 164z 4h0f 6t4i 7k4k 8c95 akah apll b29t bnmg dydw eish fkrl jpit kbjk kdmy l661 njex nsqy o1jq ps09 tooe tqct vdwq wi5z ws7c x2n7 y8l3 zrpi
  DECSCA:
    pass: 0uvc 19l1 2vz0 41kf 4w5g 5hjz 62o3 6ipt b850 d758 hay7 jags lz6b poqv pppd psas v21k vh62 w9tf x358 xiaq yxfl
  DECSCL:
    pass: 134q 15fq 1yyr 2lyo 315e 3ccv 3gb1 4111 4lbs 4p40 4pxw 4res 5dgj 5hjz 5kw7 625p 6w20 86q2 952r a2ax a7uq b4hi brul cney d5l6 d758 e4dn g3s0 h6so hay7 hcx3 hdhj ivg4 kba1 kk5y lku0 mu7d nqzf oo9v p27j pdhr r09y s3fo uvip warl y5vg ybv9 yzxx
  DECSCLM:
    pass: c1fu kuve ng42
  DECSCNM:
    pass: 3qe3 5nfv j54z o5nw ry7z
  DECSCPP:
    pass: 3t1o 49iz jd7w kk5y r0pa
  DECSCUSR:
    pass: 100z 2aft 3qe3 6z5p bddb gcx1 glwd gpto hnba o2kd to28 vgpe zqml
  DECSCUSR.7:
    pass: 3qe3
    unsupported: zjzg
  DECSDM:
    pass: 3qe3 j2ef
    unsupported: xjpz y19g
  DECSED:
    pass: 012u 1lyt 29xq 3elf 3itu 3pig 3s6v 4w1b 4w5g 54rn 5juz 5xzm 6ecr 6upk 75to 7m63 83rk 8u0h 9cs9 9j1p az0m bbg9 d758 daeu ddny e4dn ekuy emaf eq6c eqx6 eqxx f4l4 fvii hay7 hpbk hxr3 i32h idx6 ig2c iiki iws7 j953 jhtn k2l5 kjbb klci kq6c kslf l28c l2hx lgna men9 mf7q mivo mpka ms8p mxby ndax o1ge oamr px7t q5vi qm8x qwdv ryyr t3oo t4x2 u7s9 uf0s un9e v3pm vjs4 vk83 vl8l vp4i vpv3 wn52 x7vk xa90 xifo xrcn y5vg yx6l z20n zhio
  DECSED.3:
    pass: b0nr ehnj
  DECSEL:
    pass: 012u 29xq 2mld 3elf 3itu 3pig 3s6v 4w1b 4w5g 54rn 5juz 5xzm 6ecr 6upk 75to 7m63 83rk 8u0h 9cs9 9j1p az0m d758 daeu ddny e4dn ekuy eqx6 eqxx fvii hay7 i32h ig2c iiki iws7 j953 jhtn k2l5 kjbb kq6c l28c l2hx l7ji lgna men9 mf7q mivo mpka ms8p mxby ndax o1ge oamr px7t q5vi qhva qm8x qwdv ryyr t3oo t4x2 u7s9 uf0s un9e v3pm vjs4 vk83 vpv3 x7vk xa90 xifo xrcn yx6l z20n zhio
  DECSERA:
    pass: 02el 0dau 134q 13lc 15ea 1ek8 1gh5 1z9s 29xq 2epv 2lgn 2u2m 36py 3gs9 3gti 452m 4w48 4w5g 5ilx 5pqt 5x8s 64y1 6b9z 6ojv 6upk 73ai 73xs 7rt5 8ssw 8u8k 98ul 99vn 9b7t 9jnl 9q97 9qje 9s2w ag0z aut0 b0mu b4yr b9za ba0i bbhu bqk4 btdx c9kh cczw clya ctl6 d4zz d7bn e2dj ehhp emej eobg eqdg fdid ffh8 fwom g1j1 g2n7 g7fz g96z grbh gt62 h52f ha1h hao6 he1t hgzj hm4g hrdl hsum i0w8 idie iffb iwqf iwya j2gf j31v jdy8 jmbc jo7f jwdz k5n4 kfro lhwi mw6y mxlf mywv n54g n7ub neeo nk70 nkjg ojpv oqrb ox20 p1dm p40w polp q2m4 q7sr qecu qphk r5l3 r6zu rsuq ruae sgnj sjh0 syg9 sywh szj0 t97l tew5 tgld thnd tur1 v0fh v9mb w9qn wcgj wefe wft0 xmgd xoda xqfa y5vg y7df y9mc ybhy ydzy yklk z2p1 z48y zb9o zeff zf6z zy2w
  DECSET:
    pass: 4751 utmy zwnp
  DECSET.10:
    pass: 3qe3
  DECSET.1000:
    pass: 3qe3 5nfv j54z o5nw ry7z
  DECSET.1001:
    pass: 3qe3 5nfv j54z o5nw ry7z
  DECSET.1002:
    pass: 3qe3 5nfv 8arv j54z jekj o5nw ry7z
  DECSET.1003:
    pass: 3qe3 5nfv j54z o5nw ry7z
  DECSET.1004:
    pass: 3qe3 5nfv j54z o5nw ry7z
  DECSET.1005:
    pass: 3qe3 5nfv j54z o5nw ry7z
  DECSET.1006:
    pass: 0bny 3qe3 5nfv j54z o5nw pb94 ry7z
  DECSET.1007:
    pass: 3qe3 g3s0 o5nw ry7z
  DECSET.1010:
    pass: 3qe3 g3s0 o5nw ry7z
  DECSET.1011:
    pass: 3qe3 g3s0 o5nw ry7z
  DECSET.1014:
    pass: 3qe3 o5nw ry7z
  DECSET.1015:
    pass: 3qe3 5nfv j54z o5nw ry7z
  DECSET.1016:
    pass: 3qe3 5nfv j54z o5nw ry7z
  DECSET.1020:
    pass: 3qe3
    unobservable: cq51
  DECSET.1021:
    pass: 3qe3
    unobservable: j2ef
  DECSET.1022:
    pass: 3qe3
    unobservable: j2ef
  DECSET.1023:
    pass: 3qe3
    unobservable: cq51
  DECSET.1034:
    pass: 3qe3 g3s0 o5nw ry7z
  DECSET.1035:
    pass: 3qe3 g3s0 o5nw ry7z
  DECSET.1036:
    pass: 3qe3 g3s0 o5nw ry7z
  DECSET.1037:
    pass: 3qe3 g3s0 o5nw ry7z
  DECSET.1039:
    pass: 3qe3 g3s0 o5nw ry7z
  DECSET.1040:
    pass: 3qe3 g3s0 o5nw ry7z
  DECSET.1041:
    pass: 3qe3 g3s0 o5nw ry7z
  DECSET.1042:
    pass: 3qe3 g3s0 o5nw ry7z
  DECSET.1043:
    pass: 3qe3 g3s0 o5nw ry7z
  DECSET.1044:
    pass: 3qe3 g3s0 o5nw ry7z
  DECSET.1045:
    pass: 02zs 28jq bnmg h1mt ng42 pven u45o yvjs zrpi
    differs: bottom-left box-top-left on-left-margin
  DECSET.1046:
    pass: 4g9r gux4 jn3r kjm2 qwsy
  DECSET.1047:
    pass: 1s8m 5e5m mbsj vkl8 wd1q
  DECSET.1048:
    pass: 9qw4 cnju lzba
  DECSET.1049:
    pass: 02zs 3zan 4mi5 9wmv akah b29t bnmg dydw fkrl jlo4 jpit kbjk msdd nsqy o0yb qffp vkl8 w0v1
  DECSET.1050:
    pass: 3qe3 g3s0 o5nw ry7z
  DECSET.1051:
    pass: 3qe3 g3s0 o5nw ry7z
  DECSET.1052:
    pass: 3qe3
  DECSET.1053:
    pass: 3qe3
  DECSET.1060:
    pass: 3qe3 g3s0 o5nw ry7z
  DECSET.1061:
    pass: 3qe3 fidl g3s0 o5nw ry7z
  DECSET.1070:
    pass: 3qe3 g3s0 o5nw ry7z
    unsupported: bqkw ur0r
  DECSET.12:
    pass: 3qe3 6yl3 i3en o5nw ry7z
  DECSET.13:
    pass: 3qe3 j2ef
  DECSET.14:
    pass: 3qe3 cq51
  DECSET.20:
    pass: 3qe3
  DECSET.2001:
    pass: 3qe3 5nfv j54z o5nw ry7z
  DECSET.2002:
    pass: 3qe3 5nfv j54z o5nw ry7z
  DECSET.2003:
    pass: 3qe3 5nfv j54z o5nw ry7z
  DECSET.2004:
    pass: 3qe3 5nfv j54z o5nw ry7z
  DECSET.2005:
    pass: 3qe3 5nfv j54z o5nw ry7z
  DECSET.2006:
    pass: 3qe3 5nfv j54z o5nw ry7z
  DECSET.2026:
    unsupported: 26au 987j liyc mzh8
    unobservable: bh6s
  DECSET.2027:
    unsupported: l5k0 ng42
  DECSET.2031:
    unsupported: ng42 rbay
  DECSET.2048:
    unsupported: 8k6f 94fw megb ng42
  DECSET.21:
    pass: 3qe3
  DECSET.22:
    pass: 3qe3
  DECSET.23:
    pass: 3qe3
  DECSET.24:
    pass: 3qe3
  DECSET.29:
    pass: 3qe3
  DECSET.30:
    pass: 3qe3 g3s0 o5nw ry7z
  DECSET.35:
    pass: 3qe3 g3s0 o5nw ry7z
  DECSET.40:
    pass: 26b3 ci88 ng42
  DECSET.41:
    pass: 02zs 164z 8c95 dydw h1mt jpit ln6q muz8 ng42 nsqy pdiw vf8e
  DECSET.44:
    pass: 3qe3 g3s0 o5nw ry7z
  DECSET.45:
    pass: 01j8 02zs 164z 28jq 7k4k 8c95 9wmv akah b29t bnmg ctiu dydw fkrl h1mt jpit kbjk kdmy mr05 nawh ng42 nsqy o1jq pdiw qilr rakj vdwq wgt5 ws7c ylt0 yvjs z6n7 zrpi
    differs: above-margins applies-to-cub-too
    crash: lets-a-backspace-undo-a-wrap
  DECSET.46:
    pass: 3qe3 j2ef
  DECSET.47:
    pass: 5e5m gvjy vkl8 wd1q wj3e
  DECSET.8452:
    pass: 3qe3 j2ef
    unsupported: eay1
  DECSET.9:
    pass: 3qe3 5nfv j54z o5nw ry7z
  DECSHORP:
    pass: truk
  DECSLE:
    pass: 3qe3
    fail: lets-text-follow-at-once
    unobservable: 70zi
  DECSLPP:
    pass: 1b27 cni4 k8li kk5y
  DECSLRM:
    pass: 01c9 0y7s 15fq 2lzx 3tti 52a0 5dm3 5mgn 601l 7wic 80f4 88e2 8bvx 8di7 8h45 9d39 9zdl ah7i bkdq cv2o d758 dlst e3kb e4dn el8j f4dy g5v5 gwbm hay7 hxtl idx6 k8i7 llm0 lv8t m186 mgn2 mlet nvqi oo9v pq54 pzoj q2vy qc1f qybr r8gw rcfn rfyt rh6z rlux rtgs t0v6 t3oo t4vd w3b4 wymj xy91 yv8m ze43 zwdg
  DECSMBV:
    pass: 3qe3
    unobservable: bnt5
  DECSNLS:
    pass: kr11 munl p7kt
  DECSSDT:
    pass: d96a
    unobservable: ekpg
  DECST8C:
    unsupported: 0h2j iepp sg5r
  DECSTBM:
    pass: 0y7s 134q 15fq 1k6e 2059 23dk 2pml 2wpw 2x2a 3res 4jlg 4m91 5dm3 6p97 828n 88sv 8qlx 9duj 9rfo 9t2q a1u2 aj4a as3a bk9p btj2 c1qk co0b d758 dglt dqcy e4dn ezk4 g1g2 g5v5 ga9s h7em hay7 hbym huyq idx6 ij4k j12c jpfg kqcy lx44 nmbv oo9v p8dx p8ml pgjr ppb1 qcsp rgah rqnr rtgs t1ww t3oo t4vd tmlr u1zq v1se ve5k we8g wvk5 wyuu y5vg ywee z4wq z5et zabm
  DECSTR:
    pass: 02zs 0a1o 13up 164z 6qa7 7k4k 8c95 9cqk akah atr8 b29t bnmg dydw fkrl gsvu gwqu hkl3 izwc jpit kbjk kdmy mqqt mv00 n6n7 njex nsqy o1jq tooe u4pg vdwq wi5z ws7c xpv4 ym8s z6ru zrpi
    fail: resets-crossing-out
  DECSVTS:
    pass: truk
  DECSWBV:
    pass: 3qe3
    unobservable: bnt5
  DECSWL:
    pass: adxk czcl kk5y rolf
  DECTABSR:
    pass: 092f 6jj1 oj5g
  DECTCEM:
    pass: dirs l6i3 u7dm
  DECTEK:
    pass: i7zo vtjk w7k7
  DECTST:
    pass: truk
  DECTTC:
    pass: truk
  DECUDK:
    pass: 3qe3
    unobservable: cb3q g9ys
  DECVERP:
    pass: truk
  DECVTS:
    pass: truk
  DECXCPR:
    pass: 02zs 164z akah b29t bnmg cf1f dydw fkrl kbjk nsqy svy3 wi5z ws7c zrpi
  DECXMT:
    pass: truk
  DEL:
    pass: 32in
  DL:
    pass: 0420 16ww 1hs1 1wmc 1y4j 27fu 34gb 44ek 47ox 47pc 4813 4ehg 4ikk 4mkz 4oxk 4ptg 4qun 4r87 4ss8 5j57 6ag9 6u62 80sw 8c7w 8esc 8p78 8rnq 8suy 9atm 9gew 9tpb 9zni amrn aoi5 atoa b3hv b72e beqy bj2k c23f c32w cm8x d6la d758 dcjx ddny dfu4 dujy e4dn efmd eqx6 eu8t f1w8 fc5u fgfk fv1b g3hg g5v2 gaqi gexs gg4f giq2 gj8u h3tn h7gm h8yo hay7 idx6 ijgj jii5 kk61 knpo kslf kxvf l4te l7ho l8q8 lgna lqqu m0cx mi3d n16c n4ge n7r6 nime nmmt noze nvh4 o1ge oamz okg0 p67s pa1u pfe3 pt6z pu8w q66b qeai qfiv qoc2 qw5o r0uq roeb rp92 s60k sdo4 si0q sx1w syii t2k7 t3oo t3ux tj06 tmth tokz tp08 tt0s txna tzqn uab2 ubh3 uesa v259 v3pm v8b4 vmar w0ue w1k0 w9qm wb30 wfdq wrmk wun7 xa90 xch9 xirm y5vg yirf z3hk z3ja zisw zsqb
  DLE:
    pass: d96a
  DMI:
    pass: truk
  DOCS.LATIN-1:
    pass: 1oj5 irz9 t4z6
  DOCS.UTF-8:
    pass: 4dau 8u3r
  DSR.5:
    pass: icm4
  DSR.RECEIVED:
    pass: 7yiq truk
  EBM:
    pass: d96a j2ef
  ECH:
    pass: 01d0 0884 0bay 0ccj 16ww 1wmc 1y4j 2ado 2alj 3kuk 3zxa 44ek 47a2 47ox 4813 4ikk 4lzm 4mkz 4ptg 4w5g 4y47 5hjz 5j57 6ag9 6upk 80sw 8a7j 8c7w 8esc 8h2e 8n79 8rnq 8suy 99u6 9atm 9gew 9tpb amrn atoa b72e before-wide/n=absent bj2k c23f cm8x cn3x d6la d758 ddny dfum dujy emy4 eqx6 esqs f1w8 fc5u fpsh fvii fwvk g3hg g5v2 gaqi giq2 gj8u h3tn h8yo hay7 hkre hpbb idx6 ihv7 ijk6 jbcs jhtn jii5 kdsx kk61 kyvg l8q8 lafi lgna mf7q mi3d n16c n4ge nime nmmt ntun o1ge oamz okg0 p67s pa1u pbkj protected/n=last pt6z pugy q66b qfiv qoc2 r0uq ra9d rh48 s60k s7jh si0q sk7t swwa sx1w syii t3oo tj06 tmth tp08 u7s9 uvfc v259 v3pm vmar vn5r w0ue w1k0 wb30 wl61 xa90 xch9 xifo xobp xssm y793 yo9h z3ja zisw
  ED:
    pass: 012u 1j5y 1lyt 1y4j 366j 37wr 3elf 3itu 3kuk 3pig 3s6v 4w1b 4w5g 54rn 5juz 5xzm 6aa9 6ecr 6upk 75to 7eqg 7f2r 7m63 83rk 8u0h 9cs9 bbg9 cbit d758 daeu ddny e4dn ekuy emaf eq6c eqx6 eqxx f4l4 fcp0 fjx1 fvii h3tn hay7 hpbk hxr3 i32h ib0n idx6 iiki ijgj imdi iws7 ixgq j953 jhtn k2l5 kjbb knpo kq6c kslf l28c l2hx lgna ljyo m68d men9 mf7q mivo mpka ms8p mxby n98f n9x5 ndax o1ge oamr oke3 px7t q5vi q66b qesa qf4l qfiv qm8x qwdv t3oo t4x2 tyme u7s9 uf0s un9e v3pm vjs4 vk83 vl8l vp4i vpv3 wn52 x7vk xa90 xch9 xcob xifo y4to y5vg ycru yx6l z20n zhio zwew
  ED.3:
    pass: b0nr dbdf ehnj
  EL:
    pass: 012u 1y4j 3elf 3itu 3kuk 3pig 3s6v 4w1b 4w5g 54rn 5juz 5xzm 6aa9 6ecr 6upk 75to 7eqg 7f2r 7m63 83rk 8u0h 9cs9 d758 daeu ddny e4dn ekuy eq6c eqx6 eqxx fcp0 fvii h3tn hay7 hxr3 i32h ib0n icjo idx6 iiki imdi iws7 ixgq j953 jhtn k2l5 kjbb kq6c l28c l2hx l7ji l8d3 lgna ljyo men9 mf7q mivo mpka ms8p mxby n98f ndax o1ge oamr px7t q5vi q66b qesa qf4l qfiv qm8x qwdv s1j2 t3oo t4x2 tyme u7s9 uf0s un9e v3pm vjs4 vk83 vp4i vpv3 x7vk xa90 xch9 xifo y4to ycru yx6l z20n zhio zwew
  EM:
    pass: d96a
  EMI:
    pass: truk
  ENQ:
    pass: d96a
  EOT:
    pass: d96a
  EPA:
    pass: d96a rvhs
  ERM:
    pass: d96a
  ESA:
    pass: truk
  ETB:
    pass: d96a
  ETX:
    pass: d96a
  FEAM:
    pass: d96a j2ef
  FETM:
    pass: d96a j2ef
  FF:
    pass: 164z b29t dydw knuk ws7c
  FNT:
    pass: truk
  FOCUS.IN:
    pass: 6o00 a20w ga0q xtlr
  FOCUS.OUT:
    pass: 4znv 6rup rwy3 tp8b
  FS:
    pass: d96a
  GATM:
    pass: d96a j2ef
  GIGI.DUMP:
    pass: truk
  GIGI.KEYS:
    pass: truk
  GIGI.SETUP:
    pass: truk
  GRCM:
    pass: d96a
  GS:
    pass: d96a
  GSM:
    pass: truk
  GSS:
    pass: truk
  HEM:
    pass: bgvt d96a j2ef
  HISTORY:
    pass: 1iws bo2q ehho lsmc ryhb ww7a xoa7 zwi3 zzn2
  HISTORY.ALTERNATE:
    differs: goes-on-after-it keeps-nothing-from-it
  HISTORY.DL:
    pass: 6b2c noh1
  HISTORY.ED:
    pass: geky h6l0
  HISTORY.KEPT:
    pass: 1i7p 7ni8 f25g i1f1
  HISTORY.REGION:
    pass: 43b1 euxl l4o1 penr
  HISTORY.STYLES:
    pass: 0vcv pmr8 xtc9
  HISTORY.SU:
    pass: 3zou 4h35 cqrm penr
  HISTORY.WRAPS:
    unobservable: 0yls 9mid zdt0
  HOP:
    pass: truk
  HP.LOCK:
    pass: 02zs 164z akah bnmg jasf kbjk njex wi5z ws7c zrpi
  HP.LOWER-LEFT:
    pass: d96a kl9e
  HP.UNLOCK:
    pass: 362a g1gk njex
  HPA:
    pass: 05tu 0svr 192v 4r87 4yh4 5wq6 609a 7c7g 8dc6 8fhy 95vh 9mt0 9wip akps bxfm d758 d9ic dis4 dysu e4dn h6us hay7 idx6 j5vo jsxl ljor maja mf7q nl2t nsfj oqxp rfjs snzh stn5 swds tkrm uhqa y4ec y5vg
  HPR:
    pass: 1wmc 1y4j 47ox 4813 4ikk 4mkz 4ptg 5j57 6ag9 80sw 8n79 8rnq 8suy 9atm 9gew 9tpb amrn atoa c23f cm8x cn3x d758 dujy e4dn fc5u fgfk gaqi giq2 h3tn h7gm hay7 idx6 jii5 kk61 kxvf l8q8 mf7q mguh mi3d n16c nime nmmt o1ge oamz okg0 p67s pa1u pt6z q66b qfiv qoc2 r0uq syii t3oo tmth tp08 tzqn u71u v259 v3pm vmar vn5r w1k0 wb30 wfdq zisw
  HT:
    pass: 02zs 0a1o 6787 6z0b 7k4k 8c95 akah b29t dydw fkrl h1mt jpit kbjk kdmy kfso nsqy o1jq v8a6 vdwq ykdf
  HTS:
    pass: 02zs 8c95 8g1e akah fkrl gake gk9o jpit njex nsqy
  HVP:
    pass: 05tu 0cfq 0svr 0x0u 134q 15fq 192v 1ck3 1rz0 1z58 20bj 3gp2 4f7d 4r87 5ccl 5foo 5wq6 609a 7c7g 7t7n 82fh 8dc6 8fhy 8kae 95vh 9mt0 9wip akps bxfm d758 d9ic dis4 dyav dysu e4dn fa5t fm0q gbob h6us hay7 hdkb idx6 ihg2 iqx6 j5vo j9od jchk jsxl jx2o jybb k6ji ljor ls6n maja mf7q nl2t nsfj oo9v oqxp p2i4 psfp q1h9 rfjs snzh stn5 swds t4vd t5ys tkrm uhqa ux81 v3kc wlyv xevj y4ec y5vg zbq5
  ICH:
    pass: 01d0 0884 0ccj 16ww 1wmc 1y4j 2alj 3zxa 44ek 47ox 4813 4ikk 4lzm 4mkz 4oxk 4y47 5hjz 5j57 6ag9 6u62 7onl 80sw 8a7j 8c7w 8esc 8h2e 8n79 8p78 8rnq 8suy 9atm 9tpb alkl amrn asxm atoa b72e bj2k bn4v bwg9 c23f c32w cm8x cn3x d6la d758 ddny dujy e4dn efmd egr5 eqx6 esqs f1w8 fc5u fgfk fvii g3hg g5v2 gaqi gg4f giq2 gj8u h3tn h7gm h8yo hay7 hkre hpbb idx6 ijgj ijk6 jfww jhtn jii5 kdsx kk61 knpo kxvf kyvg l8q8 lgna lqqu mf7q mi3d n16c n4ge nime nmmt noze ntun o1ge oamz okg0 p64t p67s pa1u pbkj ptgi pu8w pugy q66b qfiv qoc2 r0uq r4ek ra9d rh48 rp92 s60k si0q sk7t sm21 swwa sx1w t2k7 t3oo tj06 tmth tnmf tp08 tt0s tzqn u7s9 uvfc v259 v3pm vmar vn5r w0ue w1k0 wb30 wfdq wl61 xa90 xch9 xifo xirm xobp xssm y5vg y793 yo9h z1la z3ja zisw
  IL:
    pass: 0420 16ww 1hs1 1wmc 1y4j 27fu 34gb 44ek 47ox 47pc 4813 4ehg 4ikk 4mkz 4oxk 4ptg 4qun 4r87 5j57 6ag9 6u62 80sw 8c7w 8esc 8p78 8rnq 8suy 9atm 9gew 9tpb 9zni amrn aoi5 atoa b3hv b72e beqy bj2k c23f c32w cm8x d6la d758 dcjx ddny dfu4 dujy e4dn efmd eqx6 eu8t f1w8 fc5u fgfk fv1b g3hg g5v2 gaqi gexs gg4f giq2 gj8u gr53 h3tn h7gm h8yo hay7 idx6 ijgj j6ig jii5 kk61 knpo kslf kxvf l4te l7ho l8q8 lgna lqqu m0cx mi3d n16c n4ge n7r6 nime nmmt noze nvh4 o1ge oamz okg0 p67s pa1u pfe3 pt6z pu8w q66b qeai qfiv qoc2 qw5o r0uq roeb rp92 s60k sdo4 si0q sx1w syii t2k7 t3oo t3ux tj06 tmth tokz tp08 tt0s txna tzqn uab2 ubh3 uesa v259 v3pm v8b4 vmar w0ue w1k0 w9qm wb30 wfdq wun7 xa90 xch9 xirm y5vg yirf z3hk z3ja zisw zsqb
  IND:
    pass: 02zs 164z 7k4k 8c95 akah b29t bkxk bnmg dydw fkrl heyv jpit kbjk kdmy knuk nsqy o1jq tooe vdwq wi5z ws7c zrpi
  INT:
    pass: truk
  IRM:
    pass: 02zs 0aas 8ohu akah alkl bnmg fkrl g59g ws7c
  JFY:
    pass: truk
  KAM:
    pass: 3qe3 6yl3 o5nw ry7z
  KEY.8-BIT:
    pass: 2fw6 3yv4 8wr1 9hu4 jrmo mw0f p9km tzq3
  KEY.BACK-TAB:
    pass: myyq uam7
  KEY.BACKSPACE:
    pass: 2d1u acoc hfyd
  KEY.BACKSPACE.DECBKM:
    pass: 998i rwrk
  KEY.CTRL:
    pass: 2l2i 2oqm 2r6k 5llh 5rfp ax7x bwqr f5d4 j151 llow r9vd srh7 ys0l
  KEY.CURSOR:
    pass: 09qw 6kam djc5 dtdg o1l9
  KEY.CURSOR.APPLICATION:
    pass: 2lv1 4bia encu f8l0 fw6h xkyg z5sa
  KEY.DELETE:
    pass: 3y7p 79qe 79z5 e2oi i9c4 ih5k jubw qvjy vbi9
  KEY.DELETE.DEL:
    pass: 1aoc ka4f xkyg yws2
  KEY.DOWN:
    pass: 0zg1 13ba 36b2 46wm 4qm8 dtdg encu gnb3 lvnn mkfk nm4p ottv s0jk t9m9 x4ga xjsk z5eq
  KEY.ECHO:
    pass: 6m5r azr6
  KEY.EDITING:
    pass: 07jf 3sjr 6akm 8qgm i9c4 ohok p0uu sv3n
  KEY.END:
    pass: 2t36 5kfc ansk h1qh iddr oqwh typa v36e xxks yty0
  KEY.ESCAPE:
    pass: 7v30 mfji ooa4 qu6d revm
  KEY.F1-F4:
    pass: 00yr 1dr4 1xwv 63as 7jie 7rlw 8m3e 8xt3 9km2 9spk ayxr bq3g eocm epfe gblm gvqd htfg icpa iwu1 j00m l14a nvnl oigk oqj2 rm58 tn9w tyzl ulsk utv2 v9f4 vtkv wr9y ysdm
  KEY.F13-F20:
    pass: 1rac 1v7f 3lmx 3rj7 4ndw 4ral 5mql 6ur6 7ad5 7si1 7trj 8ew2 8lo5 8vvu 8y6p 9tmp 9uv7 awzi b1f7 b5xc bclh cls6 cnwh ddp5 ddx8 dw3k eo06 esx8 f75p fk85 fp9o g4mj gt1x h89d hfxh ijgf iu5l kkk3 kqhd lahp mlor mqcj nnfq o9bb org7 ospp qskv qttd reyw rlqz rvxo s1mc s4vi sbjn tw1d ucnb vlu0 vnyb w63v wo7u xo20 y77j zjmh zt3r zvlz
  KEY.F5-F12:
    pass: 01qc 09b7 1ki9 1spk 2afv 3qap 4264 4tni 4vlr 4wpm 5red 6wpf 709w 7g35 8qgm a5i4 blqq btt8 bvzv c9da cobq crtk cti1 dmue dr74 duxw eahy eump fett g1as gicr gp4u ho2r hw59 iq8i irnq j9d1 kp8v n28y n8o5 ntpc nwrg of1b oz62 p3cm put0 pwr9 skow sp1m ssre sux1 t5ky uq5a uv1q vodk vrve wdrz xajs xph8 xsz2 xuoj yevn yn0x yv3f z1cm ziel zp6o
  KEY.FUNCTION:
    pass: 3q4z 5ea9 l2wu
  KEY.HOME:
    pass: 2k9x 6jqk 7ky9 7ok2 aq0l c9fx ehvc hsox kc50 n0nt ns9m rzp7 t22q t44x ue5w uu2t zh2a
  KEY.INSERT:
    pass: 0vi3 3y7p ohok s8b5 ssga
  KEY.KEYPAD.APPLICATION:
    pass: 2ndu 5ium ib04 sw76 toq1
  KEY.KEYPAD.CURSOR:
    pass: 232b 3lix 4dv8 5zm9 63oq 74up 7e5j 7g8o 93dt dsf9 fup6 h1b9 qz59 r2jx
  KEY.KEYPAD.DECNKM:
    pass: 1fvt 948g fdfb jzez
  KEY.KEYPAD.DIGITS:
    pass: 3ias
  KEY.KEYPAD.MODIFIED:
    pass: 204t 3tvy 4igr 5ub1 8i41 a3uo e16v hzct nf3i xmen
  KEY.KEYPAD.NUM-LOCK:
    pass: 2iuy 3d4w 82nu a3ri c4v6 duae e5zu g63j r2po t3tc v4x0 x51p z65d
  KEY.KEYPAD.NUMERIC:
    pass: 01xx 2iuy 43no 5od0 7pho 9qlc awgm brp0 bwfw dsto ifke itm6 mnb6 mw24 oofu qpji sqn6 urru vks5 vrvj x958 yi0u zyks
  KEY.KEYPAD.OPERATORS:
    pass: 3tvy dns0 hwjj obv1 qgeu uo5x xxv9
  KEY.KEYPAD.PF:
    pass: 2jqz boz8 hrb9 snxe uo13
  KEY.KITTY.ALL:
    blocked: 13ch 6pw5 j10c j6sx mgsn phl3 xbhj y7g7 ysen
  KEY.KITTY.ALTERNATE:
    blocked: 3dhs 98te kjku ub5s
  KEY.KITTY.DISAMBIGUATE:
    blocked: 2j4i 3i5y 4znq 5krv 6rfx 7rnz 7zns aurp i2rb ij2q jscf mzzo ngbo njzq rez0 s4fw u4je uwhj xxz5 zi8h zxly
    unobservable: z2mr
  KEY.KITTY.EVENTS:
    blocked: 40fy 8bi2 9ojo aisw bz5k e4q8 oufz vsdj
  KEY.KITTY.KEYPAD:
    blocked: 2ryu 2z89 4g9v 4ujk 87c5 bwj2 drrh efjc onrn rjrz t350 xk63
  KEY.KITTY.LOCKS:
    blocked: 02nd 0z3d 3dhs 68so 7sns bzqx jr7a
  KEY.KITTY.MODIFIER:
    blocked: duj4 qd6s
  KEY.KITTY.TEXT:
    blocked: 1f8g 1ryx 7gqg eqxf ub5s yohz
  KEY.KITTY.TWO-FORMS:
    blocked: 5fn7 aurp nt7n qz59
  KEY.LEFT:
    pass: 0jld 8dk2 9mua 9udx dt9k o1l9 pmxw wri4 x4a2
  KEY.LEGACY:
    pass: 4nee aqqe dhuy nng8 o75c pokw
  KEY.LINE-FEED:
    pass: 5llh
  KEY.LOCKED:
    pass: u26b uaai
  KEY.META:
    pass: 6pxn hza2 kf68 l96z m75f n11u os4s s6kd sab2 t0jw zj15
  KEY.MODIFY.CURSOR:
    pass: 1vbd 3221 4l2u 7akw b468 g3v8 m4ty p1pn qau4 uee4 v5zs vhxw xzj7
  KEY.MODIFY.FUNCTION:
    pass: 3isj oqsb pjbo qau4 rm2d ux2d vhxw
  KEY.MODIFY.META:
    pass: 7dvy 9lj0 cq5q ejlq f0wp iukf k85z lfiy n72y p179 w0fu
  KEY.MODIFY.NUMBERED:
    pass: l1a4 mcfx xgtj
  KEY.NAMED:
    pass: 29a6 2jpu 6akm i6d1 iuxc llgz m0a6 mwgt p0uu u6jv
  KEY.NEW-LINE:
    pass: 7tju cgkp hzk2 xkyg
  KEY.OTHER.1:
    pass: 0k35 10ry 143k 1bst 9y4x a35i ctib g8dd gc2d hg9p hsfd k37e oewj p6tn r2fh sphh tdt5 tpd0 vyw8 wcax
  KEY.OTHER.2:
    pass: 17dx 1gv7 1qy8 3x6c 487a 4ng8 4znq 6cbf 6nlz 7pmg 7uq7 7v9q a53g cjra gc68 i28o i4ow i74h iupo m3qz ml2a o76j p72j pwt2 q9g8 rm2d ubrs v3w8 wag9 xfj2 xrv2 xx39 y7g7 zwx6
  KEY.OTHER.3:
    pass: xx39
  KEY.PAGE:
    pass: 07jf 3sjr 8xcn cs0x f94t fl63 gx5a k6zi nzz7
  KEY.PF:
    pass: i1m7 vwf2
  KEY.RETURN:
    pass: 2r6k ajj6 bkjs fnvm i9mc
  KEY.RIGHT:
    pass: 1e4j 6rt5 a2sw djc5 g5cw h2t1 p857 uhu9 utwo
  KEY.SUN.CURSOR:
    pass: 2lv1
  KEY.SUN.FUNCTION:
    pass: 01qc 0mv1 0y1q 2nzp 2z5e 40a2 4o3e 61eq 6p72 dvrj hlt7 jmxv jy3k ln1k lz78 n0cw no58 p1gk qz59 tmwa uupp xkyg ykrd
  KEY.SUN.NAMED:
    pass: 2mdv 4ztd 6aig 8ksw 8kt3 8u9c a64g awvl b3jt cv5o g8i8 im9x iras s16z s2ec sxr7 xdmu z4fh
  KEY.TAB:
    pass: j151 uam7
  KEY.TEXT:
    pass: 3xnk 8qgm 905v 9g8o gbc1 iccm ivww oz7w vdw5 whlg
  KEY.UP:
    pass: 09qw 0uyw 1j3u 1jza 5im8 8j02 8zbm a78j ef6t fw6h hnji hnw6 i6gk la94 nvze o70y wiin x6pm
  KEY.USER:
    pass: 3jkl 3sc7 7jn2 ck12 cqa4 lv0f z9nk
  KEY.VT220.COMMA:
    pass: c4cu epey wj8d
  KEY.VT220.EDITING:
    pass: evqk k8ln tbl1 uo89 wjhc z8f3
  KEY.VT220.FUNCTION:
    pass: 1nhe fkki gjqq h24c ikue uie0
  KEY.VT220.KEYPAD:
    pass: 1s6q 3y3b 4g9h 7cgm 7hup 9k7b jbv6 mcoj qqhp ss94 v9ca zk0r zsos
  KEY.VT220.MODIFIERS:
    pass: 8c6x 95en ct10 czlo i7co kva4 zcnf
  KEY.VT52.CURSOR:
    pass: 2iqr 365i 3arl aurp b2k5 cqc5 e8in xghi ydf1
  KEY.VT52.KEYPAD:
    pass: 1kf8 3g0u 3zsy 5h4i 5ium 7i86 89sj 9jcu c6f4 d0yk fmou hl64 huel kad1 kfyz l4ol mg2o oh6c qia0 s47j stw6 wlm0
  KEY.VT52.PF:
    pass: 1roy 3egy 5fkm 60k2 81oq meis nzh8 ofmg p0mw
  KITTY.GRAPHICS:
    unsupported: 6ie8 7tiv 9pf4 ciwe dnz0 dzvh f4i0 jtrt k4jg ky7d l7vb ofvz p755 qfr4 u768 udvp xdmd zanm
  KITTY.GRAPHICS.DELETE:
    unsupported: 32j0 3izs 4yqs 5e4s 9twl bcaf jbyq ste7 ulqa x2zr xh8e xjdi yrcl
  KITTY.GRAPHICS.LAYOUT:
    unsupported: 09bz 1p9h 65uu 6h9q 995n bbzy curw dndw f797 gwhw hp1r jhdq jtfv ulxp w7l8 zedi
  KITTY.GRAPHICS.PLACEHOLDER:
    unsupported: ajpw b45y fgyn ut6a xyk1 y02l
  KITTY.GRAPHICS.PUT:
    unsupported: 2q9g 3ufj 8xc9 a2yp lume m8s7 qq1p v7q8 xkt0 zyct
  KITTY.GRAPHICS.QUERY:
    unsupported: 1an9 9mhv daty
  KITTY.GRAPHICS.SCREEN:
    unsupported: 62zn bs3o dny7 jkrl qr3y r0ca shqs uc8z vd3x yzqv
  KITTY.POP:
    blocked: a6k7 b9kk fgv0 g9me o86d z435
  KITTY.PUSH:
    blocked: 1dt8 29lm 3czd grn8 i7f0 j9ln pb63 v9dr
  KITTY.QUERY:
    unsupported: 7bg9
  KITTY.SET:
    blocked: 0re1 3e8r 3yv2 c6w3 dw6t odlw vor9
  LF:
    pass: 02zs 164z 7k4k 8c95 akah b29t bkxk bnmg dydw fkrl jpit kbjk kdmy knuk nsqy o1jq rndy tooe vdwq w678 wi5z ws7c zrpi
  LNM:
    pass: 4xdf f9pf nald pzgm
  LS1R:
    pass: t3db
    blocked: krgh
  LS2:
    pass: 19l1 6a6m nhaa uzwp
  LS2R:
    pass: t3db
    blocked: 5tmz
  LS3:
    pass: 19l1 4h8g pa8g uzwp
  LS3R:
    pass: t3db
    blocked: msk5
  MATM:
    pass: d96a j2ef
  MC:
    pass: xngn
  MC.0:
    pass: 0cro 3qe3 vcbn
  MC.10:
    pass: 3qe3
  MC.11:
    pass: 3qe3
  MC.4:
    pass: 3qe3
    unobservable: zl2w
  MC.5:
    pass: 0qqd 8prc f5ad no97
  MOUSE.DRAG:
    pass: 1tzk 5mxa 6o00 9mgz cl6n fqgh ixsf mw1w nsyg p02c pmjb rayj s5gq u04a viye
  MOUSE.EXTRA:
    pass: 8w5i hiiu lcjk myjh vuif
  MOUSE.HIGHLIGHT:
    pass: 0iby 0y1o 6ul4 al48 bvus fh1y hu5d kqw6 nsyg seki x6e3 zlra
  MOUSE.MODIFIERS:
    pass: 0cdj dnaq e8dk fg9g ls9r nsyg p2jb
    skipped: pmjb
  MOUSE.MOTION:
    pass: 3okn 6o00 9zxv bxey ckxo dy24 kjec nsyg pmjb
  MOUSE.NORMAL:
    pass: 4qgz 6o00 6zat 8boa 8cbd 8nfk a4nx bjwq btl3 ftki ha82 ib1c ihzi ixsf liqd m9ts o76u q5u5 rd77 risx rqyu s5gq sa5c scgb t56y u89v ux7h
  MOUSE.PIXELS:
    pass: 286e fnel
  MOUSE.READLINE-DELETE:
    pass: 9yjp
  MOUSE.READLINE-MOVE:
    pass: 7q7b a1o9 hrdj
  MOUSE.READLINE-PASTE:
    pass: '7178'
  MOUSE.SCROLL:
    pass: 233n 8whg 9bft 9mh9 jna9 z0t2
  MOUSE.SGR:
    pass: 0jdh 1w3t bylv dnfj ffb0 jeel m94t mav8 mrx9 n7or vnnx wcbm y6ia ywlb zg8b
  MOUSE.TILT:
    pass: 3ywm 9ybu muw7 u04a
  MOUSE.URXVT:
    pass: m94t nj5i wcbm xsy4 y6mi zxqn
  MOUSE.UTF8:
    pass: 51bu bmf1 d6vu wcbm wnb4
  MOUSE.WHEEL:
    pass: 0cdj 3588 3hbp 63re 77hx 9ecf dxvr k66c l60k nsyg pmjb qy3l
  MOUSE.X10:
    pass: 419k 5317 6o00 c9mz g5k3 htyk u04a ybjk
  MW:
    pass: truk
  NAK:
    pass: d96a
  NBH:
    pass: truk
  NEL:
    pass: 02zs 164z 7k4k 8c95 akah b29t bkxk bnmg dydw fkrl h2yd jpit kbjk kdmy nsqy o1jq tooe vdwq wi5z ws7c zrpi
  NUL:
    pass: d96a
  OSC.0:
    pass: 7qf8 bjgn n0yl xg5z
  OSC.1:
    pass: 7qf8 n0yl uxbn
  OSC.10:
    pass: 5v9y 7qf8 9g7x g8wt vn9i z8a3
  OSC.10.QUERY:
    pass: 7qf8 8g2u 9g7x bjgn
  OSC.104:
    pass: 7qf8 bd5t lb5l rwm0 x6eq
  OSC.105:
    pass: 7qf8
    unsupported: x6eq
  OSC.106:
    pass: 7qf8
    unobservable: yce2
  OSC.11:
    pass: 5v9y 7qf8 vn9i z8a3
  OSC.11.QUERY:
    pass: 7qf8 8g2u bjgn
  OSC.110:
    pass: 7qf8 x6eq
  OSC.111:
    pass: 7qf8 x6eq
  OSC.112:
    pass: 7qf8 x6eq
  OSC.113:
    pass: 7qf8 x6eq
  OSC.114:
    pass: 7qf8 x6eq
  OSC.115:
    pass: 7qf8 x6eq
  OSC.116:
    pass: 7qf8 x6eq
  OSC.117:
    pass: 7qf8 x6eq
  OSC.118:
    pass: 7qf8 x6eq
  OSC.119:
    pass: 7qf8 x6eq
  OSC.12:
    pass: 5v9y 7qf8 vn9i z8a3
  OSC.12.QUERY:
    pass: 8g2u
  OSC.13:
    pass: 7qf8 z8a3
  OSC.13.QUERY:
    pass: 8g2u
  OSC.133:
    pass: hiw0 p31h
    unobservable: 8q3w
  OSC.1337:
    pass: 7qf8
  OSC.1337.FILE:
    unsupported: 1p9h 2jdc 35gh 4x1q aunm eox5 f797 fb02 hsmd jv9q u9we y07o
  OSC.14:
    pass: 7qf8 z8a3
  OSC.14.QUERY:
    pass: 8g2u
  OSC.15:
    pass: 7qf8 z8a3
  OSC.15.QUERY:
    pass: 8g2u
  OSC.16:
    pass: 7qf8 z8a3
  OSC.16.QUERY:
    pass: 8g2u
  OSC.17:
    pass: 7qf8 z8a3
  OSC.17.QUERY:
    pass: 8g2u
  OSC.18:
    pass: 7qf8 z8a3
  OSC.18.QUERY:
    pass: 8g2u
  OSC.19:
    pass: 7qf8 z8a3
  OSC.19.QUERY:
    pass: 8g2u
  OSC.2:
    pass: 7qf8 ae29 bjgn i1f1 kg2f q351 xg5z
  OSC.22:
    pass: 7qf8
    unobservable: cs3b
  OSC.3:
    pass: 7qf8 l9ry
  OSC.4:
    pass: 0jnc 18vp 38vl 3etv 5v9y 6med 7qf8 81r0 94gq f6ll llc7 m704 vn9i w1oy wvq1 yvqj
  OSC.4.QUERY:
    pass: 1i94 2wx8 7qf8 a118 bjgn
  OSC.46:
    pass: 7qf8
  OSC.5:
    pass: 0ras 7qf8 zdfd
  OSC.5.QUERY:
    pass: 2wx8 7qf8
  OSC.50:
    pass: 7qf8
  OSC.50.QUERY:
    pass: rh0u
  OSC.51:
    pass: 7qf8
  OSC.52:
    pass: 1q4s 22yb 2bg4 6u7u 7qf8 oe0l
  OSC.52.QUERY:
    pass: 11wy erox h6gk lj55
  OSC.6:
    pass: 7qf8
    unobservable: yce2
  OSC.60:
    pass: 0n92
  OSC.61:
    pass: 0n92
  OSC.62:
    unsupported: 0n92
  OSC.66:
    unsupported: 1uc4 bjgn mlp2 q7ay r8c4 txdw y9zp
  OSC.66.SCALE:
    unsupported: 28f2 4v7c q7ay y07d
  OSC.7:
    pass: 7qf8
    unobservable: 0kfm
  OSC.777:
    pass: 7qf8
  OSC.8:
    unobservable: 2iti 5pzz 64gp 9wra bjgn c0v7 c51p c74y dor0 gz3z oy2e xai6 y3e0 y83y
  OSC.9:
    pass: 7qf8
    unobservable: 1uc4
  OSC.9.4:
    pass: 7qf8
    unobservable: dorc khmw qd8x u9kc unlk wtv1
  OSC.99:
    pass: 7qf8
    unobservable: 4qbu meja
  OSC.99.QUERY:
    unsupported: 62su
  OSC.SUN-ICON-FILE:
    pass: 7qf8
  OSC.SUN-ICON-LABEL:
    pass: 7qf8 n0yl
  OSC.SUN-TITLE:
    pass: 7qf8 xg5z
  PAD:
    pass: truk
  PARSE.CONTROLS:
    pass: 08k4 50fx 5m7z ba6y dq2x mlon wok1
  PARSE.MANY:
    pass: 2fn3 az65 b4k1 b8uc
  PARSE.NUMBERS:
    pass: 3cl3 cxb9 h0gu h1w8 l6hx l6r3 lwn4 pv0z
  PARSE.OSC-BEL:
    pass: 08hs btd3
  PARSE.RESTART:
    pass: 2hud b7rd byb1 ldgk plxy
  PARSE.UNKNOWN-CSI:
    pass: 2ddz 8jaq gefh j1o0 jcep js2w lrnn mn2f n9rh odko y3qt yqq3
  PARSE.UNKNOWN-DCS:
    pass: 45gk d96a kl07 o0m2 riy0
  PARSE.UNKNOWN-ESC:
    pass: 5ue3 i063 jcep lrnn vg7j yqq3
  PARSE.UNKNOWN-OSC:
    pass: 1ga7 d96a kl07 riy0
  PASTE.BRACKETED:
    pass: 1ljw 2gwt 5p7b 6o00 fbjo gnbr ihzi nofd ojk4 wjy9
  PASTE.NEWLINES:
    pass: e7nr f0fb
  PASTE.PLAIN:
    pass: 1ljw 5os3 5p7b 6hs8 ld0u okuq
  PASTE.QUOTED:
    pass: 7ad6 e3s2 npqs wy3h
  PFS:
    pass: truk
  PLD:
    pass: truk
  PLU:
    pass: truk
  PM:
    pass: 2pea 45gk d96a kl07 riy0
  PTX:
    pass: truk
  PU1:
    pass: truk
  PU2:
    pass: truk
  PUM:
    pass: d96a j2ef
  QUAD:
    pass: truk
  REFLOW:
    pass: 46i6 6mqv df1r qkz3 tbj3 vkir vtq9 ytbs
  REFLOW.ALTERNATE:
    pass: 0bmt 3kn2
  REFLOW.CURSOR:
    pass: 0u1f 1n6a 2mlu 4fu4 8ybs fuo0 rehm v584
  REFLOW.STYLES:
    pass: k4dm l2rn
    unobservable: yv1c
  REFLOW.TEXT:
    pass: 29pk b8i5 il3x w70b wnmb
  REFLOW.WIDE:
    pass: 0dyx bist
    differs: does-not-cut-a-wide-character gives-a-wide-character-back
    blocked: s24f
  REGIS:
    pass: aa4y dh83 qd74
  REP:
    pass: 01d0 0884 16ww 1v2a 23ab 3uv9 3zxa 44ek 4813 4ikk 5hjz 5j57 6ag9 6u62 6zpr 8xaw amrn atoa b2r2 b72e bwg9 d758 ddny efmd eqx6 fc8e gmwl hay7 hkre jii5 kdsx knpo kyvg mfh7 mi3d n16c n4ge nime o1ge okg0 pa1u pu8w pzrl qoc2 rny9 s60k sk7t sx1w tmth v3pm z1la
  RESIZE:
    pass: 45pv nge9 qboh uwj7 xg0v
  RESIZE.HEIGHT:
    pass: 6z6f fkkb w20s z2er
  RESIZE.REPORT:
    blocked: 7gl5 kvld
  RESIZE.SETTINGS:
    pass: 0cza 3bxk h8pe ie00 yhrh
  RI:
    pass: 02zs 164z 7k4k 8c95 9emj akah b29t bnmg dydw fkrl jpit kbjk kdmy npde nsqy o1jq oics tooe vdwq wi5z ws7c z5nz zrpi
  RIS:
    pass: 02zs 0a1o 8c95 atr8 b29t bnmg dydw fkrl gsvu gwqu jpit mg92 mqqt mv00 niji nqzf o0le ooxn pxsd tm89 tnmt tooe uzn6 xh2r
    fail: clears-the-alternate-screen
  RM:
    pass: 48wg aaga utmy
  RS:
    pass: d96a
  S7C1T:
    pass: d96a w4l4
  S8C1T:
    pass: 7d8k kcei xlz2
  SATM:
    pass: d96a j2ef
  SCORC:
    pass: 1jk0 1mn5 iosf q3mj zaee
  SCOSC:
    pass: 02zs 164z 4d1c akah b29t bnmg cnju dydw fkrl kbjk l661 njex nsqy ps09 s292 tooe wi5z ws7c x2n7 zrpi
  SCS.0:
    pass: 24it 7ayi cup4 do15 sonh t6z1 u7g7 vnub
    unobservable: f70y
  SCS.1:
    pass: b6v5 d96a
  SCS.2:
    pass: b6v5 d96a
  SCS.4:
    pass: 2p8s 5e9t xqzi
  SCS.5:
    pass: xqzi
  SCS.6:
    pass: xqzi
  SCS.7:
    pass: xqzi
  SCS.9:
    pass: xqzi
  SCS.A:
    pass: uq2v
    fail: gives-the-pound-sign-a-cell-at-level-1
    unsupported: l5bp nwpq uqlj
  SCS.B:
    pass: gwqu kak4 rou6
  SCS.C:
    pass: 2p8s 5e9t xqzi
  SCS.DEC-CYRILLIC:
    pass: d96a
  SCS.DEC-GREEK:
    pass: d96a
  SCS.DEC-HEBREW:
    pass: d96a
  SCS.DEC-TURKISH:
    pass: d96a
  SCS.E:
    pass: 2p8s 5e9t xqzi
  SCS.FRENCH-F:
    pass: xqzi
  SCS.GRAVE:
    pass: xqzi
  SCS.GREEK:
    pass: d96a
  SCS.H:
    pass: 2p8s 5e9t xqzi
  SCS.HEBREW:
    pass: d96a
  SCS.ISO-CYRILLIC:
    pass: d96a
  SCS.ISO-GREEK:
    pass: d96a
  SCS.ISO-HEBREW:
    pass: d96a
  SCS.K:
    pass: 2p8s 5e9t xqzi
  SCS.LATIN-1:
    unsupported: nkuo rqhr
  SCS.LATIN-2:
    pass: d96a
  SCS.LATIN-5:
    pass: d96a
  SCS.PORTUGUESE:
    pass: 5e9t xqzi
  SCS.Q:
    pass: 2p8s 5e9t xqzi
  SCS.R:
    pass: 2p8s 5e9t xqzi
  SCS.RUSSIAN:
    pass: d96a
  SCS.SERBO-CROATIAN:
    pass: 863z d96a
  SCS.SUPPLEMENTAL:
    unsupported: 4su8 rqhr ski0
  SCS.SUPPLEMENTAL-GRAPHICS:
    pass: q3ko
    unsupported: fr6p rqhr
  SCS.SWISS:
    pass: 2p8s 5e9t xqzi
  SCS.TECHNICAL:
    pass: 10vy 4mrx ejjo x8jy
  SCS.TURKISH:
    pass: d96a
  SCS.Y:
    pass: 2p8s 5e9t xqzi
  SCS.Z:
    pass: 2p8s 5e9t xqzi
  SD:
    pass: 0ccj 1fi7 1wmc 1y4j 27fu 34gb 47ox 4813 4ikk 4mkz 4oxk 4ptg 4r87 4y47 80sw 8c7w 8esc 8n79 8rnq 8suy 9atm 9gew 9tpb b3hv bj2k c23f cm8x cn3x d6la d758 dcjx dnj2 dujy e4dn eu8t f1w8 fc5u fgfk g3hg g5v2 gaqi gg4f giq2 gj8u h3tn h7gm h8yo hay7 idx6 kk61 krk3 kslf kxvf l4te l7ho l8q8 lgna mf7q n16c nhbv nime nmmt noze oamz okg0 p67s pa1u pt6z q66b qfiv r0uq roeb si0q syii t2k7 t3oo tj06 tp08 tt0s tzqn ubh3 v259 v8b4 vmar vn5r w0ue w1k0 wb30 wfdq xa90 xch9 y5vg yirf z3ja zisw
  SD.CARET:
    pass: 27fu 4813 4ikk 4r87 b3hv d758 hay7 krk3 l7ho n16c nime okg0 pa1u roeb yirf
  SDS:
    pass: truk
  SEE:
    pass: d96a wwj1
  SGCI:
    pass: truk
  SGR:
    pass: 1esb 1m09 dg9h ejqs fc2r jt0d njlm o2of yfja
  SGR.0:
    pass: 02zs arbl b29t dupm or40 waiq
  SGR.1:
    pass: 02zs 0a1o 8z06 b29t
  SGR.10:
    pass: d96a l4ah
  SGR.100:
    pass: ituj
  SGR.101:
    pass: uilo
  SGR.102:
    pass: ih6n
  SGR.103:
    pass: rsl6
  SGR.104:
    pass: zmzg
  SGR.105:
    pass: q3oh
  SGR.106:
    pass: 8rr3
  SGR.107:
    pass: 0aqf
  SGR.11:
    pass: d96a l4ah
  SGR.12:
    pass: d96a l4ah
  SGR.13:
    pass: d96a l4ah
  SGR.14:
    pass: d96a l4ah
  SGR.15:
    pass: d96a l4ah
  SGR.16:
    pass: d96a l4ah
  SGR.17:
    pass: d96a l4ah
  SGR.18:
    pass: d96a l4ah
  SGR.19:
    pass: d96a l4ah
  SGR.2:
    pass: nbnd
  SGR.20:
    pass: d96a l4ah
  SGR.21:
    pass: dgcv
  SGR.22:
    pass: dard iw96 szfi
  SGR.23:
    pass: iw96 n2qq
  SGR.24:
    pass: iw96 knt1 pq14
  SGR.25:
    pass: 45s9 iw96
  SGR.26:
    pass: d96a l4ah
  SGR.27:
    pass: iw96 unxa
  SGR.28:
    pass: f8v6 iw96
  SGR.29:
    pass: 7zto iw96
  SGR.3:
    pass: rbe4
  SGR.30:
    pass: ai6z
  SGR.31:
    pass: 02zs 0a1o b29t uvb8
  SGR.32:
    pass: uvav
  SGR.33:
    pass: b5tv
  SGR.34:
    pass: vk7s
  SGR.35:
    pass: ywgg
  SGR.36:
    pass: 4t86
  SGR.37:
    pass: w5ay
  SGR.38:
    pass: 2ijd ehzr
  SGR.38.2:
    pass: 2gz3 6lwd 8i83 dlfs i8hu u692 wdz4
  SGR.38.2.COLON:
    pass: 5wmj 64mn 91gv n1x7 rmad x1ed
  SGR.38.5:
    pass: 09hj 0k9d 11bo 3v8r 8op1 byhm cdn0 d758 im34 kb8y lan1 lctp megg mval pnn7 rmad tutv v4hu zl1a
  SGR.38.5.COLON:
    pass: 5sba byhm n1x7 rmad tutv uz61
  SGR.38.COLON:
    pass: bjj0 hi5a x4pe
  SGR.39:
    pass: ka8z wxhf
  SGR.4:
    pass: 77vx wfkd
  SGR.4.0:
    unsupported: iw96 pq14
  SGR.4.1:
    unsupported: rerr rmad
  SGR.4.2:
    unsupported: rmad to86
  SGR.4.3:
    unsupported: 7igf evou mx8a rmad xb74
  SGR.4.4:
    unsupported: ig8f rmad
  SGR.4.5:
    unsupported: hs64 rmad
  SGR.40:
    pass: rpew
  SGR.41:
    pass: 02zs 0a1o 3uop b29t
  SGR.42:
    pass: 7g0p
  SGR.43:
    pass: 07qv
  SGR.44:
    pass: gcb0
  SGR.45:
    pass: rub2
  SGR.46:
    pass: bwk1
  SGR.47:
    pass: xmu2
  SGR.48:
    pass: 2ijd ehzr
  SGR.48.2:
    pass: 2gz3 6lwd 8i83 dlfs ev8k i8hu u692 wdz4
  SGR.48.2.COLON:
    pass: 5wmj 64mn 91gv n1x7 rmad x1ed
  SGR.48.5:
    pass: 09hj 0k9d 11bo 3v8r 8op1 byhm cdn0 d758 im34 kb8y lan1 lctp megg mval pnn7 rmad tutv v4hu zl1a
  SGR.48.5.COLON:
    pass: 5sba byhm n1x7 rmad tutv uz61
  SGR.48.COLON:
    pass: bjj0 hi5a x4pe
  SGR.49:
    pass: hqqh ka8z
  SGR.5:
    pass: 3dpp
  SGR.50:
    pass: d96a l4ah
  SGR.51:
    pass: d96a l4ah
  SGR.52:
    pass: d96a l4ah
  SGR.53:
    unobservable: br8n d0tw
  SGR.54:
    pass: d96a l4ah
  SGR.55:
    unobservable: g3qc gbas
  SGR.56:
    pass: d96a l4ah
  SGR.57:
    pass: d96a l4ah
  SGR.58.2:
    unobservable: lo9q
  SGR.58.2.COLON:
    unobservable: lo9q
  SGR.58.5:
    unobservable: lo9q u9sz
  SGR.58.5.COLON:
    unobservable: lo9q u9sz
  SGR.59:
    unobservable: f85g
  SGR.6:
    pass: 3dpp
  SGR.60:
    pass: d96a l4ah
  SGR.61:
    pass: d96a l4ah
  SGR.62:
    pass: d96a l4ah
  SGR.63:
    pass: d96a l4ah
  SGR.64:
    pass: d96a l4ah
  SGR.65:
    pass: d96a l4ah
  SGR.7:
    pass: 02zs 0a1o 9zmt b29t n746
  SGR.8:
    pass: l9m5
  SGR.9:
    pass: c19c
  SGR.90:
    pass: h0pu
  SGR.91:
    pass: 1bmc
  SGR.92:
    pass: d14g
  SGR.93:
    pass: ma97
  SGR.94:
    pass: m2eh
  SGR.95:
    pass: 5b2y
  SGR.96:
    pass: '9350'
  SGR.97:
    pass: 7jvn
  SGR.COLON:
    pass: dic0 pcr4
  SI:
    pass: 1bhd bt1o
  SIXEL:
    unsupported: 2wls 352j 5ehw 6iwj azxk dh83 epex i1ka o2ji pfiz qd74 rkt4 slyn uz1t yj0l zbm7 zdil zwty
  SIXEL.COLOUR:
    unsupported: 0isg 4dus bmow dlfs gsz7 in4g kbkx qrw7 robc tec3 z28f
  SIXEL.CURSOR:
    unsupported: 940f es7s g0fn t3ey tg2a vj2n
  SIXEL.RASTER:
    unsupported: 19vc 91kx a325 ejz1 jem6 n8r9 oq9p r1t3 tagz xlep
  SIXEL.SCREEN:
    unsupported: 62zn 6snr 8hsr 94rd ag77 jkrl jtfv kzr7 q968 ry7z shqs uc8z w4x1 yzqv
  SL:
    pass: 0884 16ww 1fi7 1wmc 1y4j 27fu 2alj 34gb 3adg 44ek 47ox 4813 4ikk 4lzm 4mkz 4oxk 4ptg 4r87 5j57 6ag9 788j 80sw 8a7j 8c7w 8esc 8h2e 8n79 8rnq 8suy 9atm 9flv 9gew 9tpb 9zni amrn atoa b3hv b72e c23f cm8x cn3x d6la d758 dcjx ddny dnj2 dujy e4dn eqx6 esqs eu8t f1w8 fc5u fgfk fvii g3hg g5v2 gaqi gg4f giq2 gj8u h3tn h7gm h8yo hay7 hpbb idx6 ijk6 jfww jhtn jii5 kk61 kslf kxvf l7ho l8q8 lgna mf7q mi3d n16c n4ge nhbv nime nmmt noze ntun o1ge oamz okg0 p67s pa1u pbkj pt6z pugy q66b qfiv qoc2 r0uq ra9d rh48 roeb s60k sk7t swwa sx1w syii t2k7 t3oo t9tk tmth tp08 tt0s txna tzqn u7s9 ubh3 uvfc v259 v3pm v8b4 vmar vn5r w0ue w1k0 wb30 wfdq wl61 xa90 xifo xobp xssm y5vg y793 yirf yo9h z3ja zisw
  SM:
    pass: aaga utmy zwnp
  SO:
    pass: 1a0o m9x6 n94s
  SOH:
    pass: d96a
  SOS:
    pass: 2pea 45gk d96a kl07 riy0
  SPA:
    pass: 02zs 0a1o 3z4f akah bt9f kydu l5bd r0op vuoi
  SPI:
    pass: truk
  SR:
    pass: 0884 16ww 1fi7 1wmc 1y4j 27fu 2alj 34gb 3adg 44ek 47ox 4813 4ikk 4lzm 4mkz 4oxk 4ptg 4r87 5j57 6ag9 788j 80sw 8a7j 8c7w 8esc 8h2e 8n79 8rnq 8suy 9atm 9gew 9tpb 9zni amrn atn0 atoa b3hv b72e c23f cm8x cn3x d6la d758 dcjx ddny dnj2 dujy e4dn eqx6 esqs eu8t f1w8 fc5u fgfk fvii g3hg g5v2 gaqi gg4f giq2 gj8u h3tn h7gm h8yo hay7 hpbb idx6 ijk6 jfww jhtn jii5 kk61 kslf kxvf l7ho l8q8 lgna mf7q mi3d n16c n4ge nhbv nime nmmt noze ntun o1ge oamz okg0 p67s pa1u pbkj pt6z pugy q66b q7es qfiv qoc2 r0uq ra9d rh48 roeb s60k sk7t swwa sx1w syii t2k7 t3oo tmth tp08 tt0s txna tzqn u7s9 ubh3 uvfc v259 v3pm v8b4 vmar vn5r w0ue w1k0 wb30 wfdq wl61 xa90 xifo xobp xssm y5vg y793 yirf yo9h z3ja zisw
  SRM:
    pass: 3qe3 5nfv o5nw ry7z wdct
  SRS:
    pass: truk
  SRTM:
    pass: d96a j2ef
  SS2:
    pass: ac7w nj6v rarx veq0
    differs: does-not-repeat-a-wide-character
  SS3:
    pass: 4j41 ac7w rarx veq0
  ST:
    pass: h1xp
  STS:
    pass: truk
  STX:
    pass: d96a
  SU:
    pass: 0ccj 1fi7 1wmc 1y4j 27fu 34gb 47ox 4813 4ikk 4mkz 4oxk 4ptg 4r87 4y47 80sw 8c7w 8esc 8n79 8rnq 8suy 9atm 9gew 9tpb b3hv bj2k c23f cm8x cn3x d6la d758 dcjx dnj2 dujy e4dn eu8t f1w8 fc5u fgfk g3hg g5v2 gaqi gg4f giq2 gj8u h2u5 h3tn h7gm h8yo hay7 idx6 kk61 kslf kxvf l4te l7ho l8q8 lgna mf7q n16c nhbv nime nmmt noze oamz okg0 p67s pa1u pt6z q66b qfiv r0uq roeb si0q syii t2k7 t3oo tj06 tp08 tt0s tzqn ubh3 v259 v8b4 vmar vn5r w0ue w1k0 wb30 wfdq xa90 xch9 y5vg yirf z3ja zisw
  SUB:
    pass: 1n2b 3qe3 630r pauk v89w
  SYN:
    pass: d96a
  TBC:
    pass: 7l3c ag6z d758 dofc hay7 hbyu ok1i sm9u wg48
  TBC.3:
    pass: 0zwk 6fvr
  TEXT:
    pass: blsl h7ho qgw3 rzx3 ykc6
  TEXT.CLUSTER:
    pass: 04qj 0can 0f8j 1a1n 24v0 2840 2oc4 2zx4 39oo 4a6d 5j0f 5l8c 6ero 76ls 76ol 8r8f 9yr8 aoex az8f cao6 cjk9 cq2m d8xi e3th edf7 fdmv fzwk h444 iad5 itgh jn7i jw7r kg6p khck l0ad m0u0 m4sz mhr5 nwqy pf2b phuv pvkt qfek qhu4 qk5n sfit t1ml t787 u03q x5lh xfvw xiyo xmqp xsyi z69e zzwv
    unobservable: 1si1 a4p9 bb0f c9sm chji lvl1 p3tx q552 qan4 t716
  TEXT.CLUSTER.2027:
    blocked: 04qj 0can 0f8j 1a1n 1si1 24v0 2840 2oc4 2zx4 39oo 4a6d 5j0f 5l8c 6ero 76ls 76ol 8r8f 9yr8 a4p9 aoex az8f bb0f bgcy blvo c9sm cao6 chji cjk9 cq2m d8xi dz9f e3th edf7 fdmv fzwk h444 iad5 itgh jn7i jw7r kg6p khck l0ad lvl1 m0u0 m4sz mhr5 nwqy p3tx pf2b phuv q552 q9ic qan4 qfek qhu4 qk5n sfit t1ml t716 t787 u03q w4zd x5lh xfvw xiyo xmqp xsyi zzwv
  TEXT.COMBINING:
    pass: 0sbo 1e0t 6y03 8qny kgj0 vuat wbzq whjh zeu9
    differs: takes-no-cell-on-an-inserted-row
  TEXT.EMOJI:
    pass: 1tiw 3cpp 46g3 cy9s gq19 j7ih o4dt yjjg
    differs: leaves-the-one-before-it-when-it-has-no-room
    unobservable: uw3c
  TEXT.MALFORMED:
    pass: 5iru bvv7 icdw lco0 qguc
    differs: a-stray-byte-is-not-a-c1-control an-overlong-escape-shows-as-a-replacement each-stray-continuation-byte-shows-as-one
  TEXT.UTF8:
    pass: 9ep8 fgxi r8eh t2vx
    fail: takes-the-width-of-the-row-that-it-wraps-to
    differs: is-decoded-whatever-set-is-in-g2
  TEXT.WIDE:
    pass: 02cu 0ux4 1tiw 358v 3cpp 46g3 7pgp 7x19 ck8g ndjf nfpi oo8h szvu usar xe8e zxmn
    differs: leaves-no-rendition-when-the-last-column-is-overwritten
  TMUX.PASSTHROUGH:
    unobservable: n37u
  TSM:
    pass: d96a j2ef mkmg
  TSS:
    pass: truk
  TTM:
    pass: d96a j2ef
  US:
    pass: d96a
  VEM:
    pass: bgvt d96a j2ef
  VPA:
    pass: 0cfq 0x0u 1ck3 1rz0 1z58 20bj 4f7d 4r87 5ccl 5foo 82fh 8kae d758 dyav e4dn fa5t fm0q fyip gbob hay7 hdkb idx6 ihg2 iqx6 j9od jchk jx2o k6ji ls6n mf7q psfp q1h9 qw0k svy3 t5ys ux81 v3kc wlyv xevj y5vg zbq5
  VPR:
    pass: 0ccj 1fi7 27fu 4813 4ikk 4oxk 4r87 4y47 5j57 6ag9 6u62 8c7w 8n79 8p78 9atm amrn atoa b3hv bj2k bwg9 c23f c32w cn3x d758 dnj2 e4dn efmd fgfk g3hg g5v2 gg4f h7gm h8yo hay7 idx6 ijgj jii5 knpo knuk kxvf l7ho l8q8 lqqu mf7q mi3d n16c nime noze o1ge oamz okg0 pa1u pu8w ql4d qoc2 roeb rp92 si0q t2k7 tj06 tmth tt0s tzqn v259 v3pm vn5r wfdq xa90 xch9 xirm y5vg yirf z1la z3ja zg1y
  VT:
    pass: 164z b29t dydw knuk ws7c
  VT125.WAVEFORM:
    pass: truk
  VT52.ANSI:
    pass: h3iq ugqm urk6
  VT52.ASCII:
    pass: emxv
  VT52.CUB:
    pass: 02zs 164z akah dydw h3tk kbjk mmdz nsqy zrpi
  VT52.CUD:
    pass: 02zs 164z 8sby a1tv akah dydw kbjk nsqy zrpi
  VT52.CUF:
    pass: 02zs 164z akah dydw kbjk ms8n nsqy zrpi
  VT52.CUP:
    pass: 0cwd 4kd6 jnhm jybb u6ft wy2v
  VT52.CUU:
    pass: 02zs 164z akah dydw kbjk nsqy pex6 w96z zrpi
  VT52.ED:
    pass: 02zs 164z akah dydw kbjk nsqy qyqe zrpi
  VT52.EL:
    pass: 02zs 164z 2oif akah dydw kbjk nsqy zrpi
  VT52.GRAPHICS:
    pass: 7omv lg8y mgfo
  VT52.HOME:
    pass: 02zs 164z 1n28 akah dydw kbjk nsqy zrpi
  VT52.IDENTIFY:
    pass: 5s4a
  VT52.KEYPAD:
    pass: d96a vodk vuzg
  VT52.NUMERIC:
    pass: d96a vodk vuzg
  VT52.RI:
    pass: 02zs 164z akah dydw kbjk kfbm nsqy pex6 zrpi
  VTS:
    pass: d96a
  XTCHECKSUM:
    pass: 0zm3 3x1v 6jts 6l7m 6xoq bbhu d96a dj7z f8oz fs68 gxv0 hf00 hlfb lxnq uq0q vqai wr4e ys82 zfgx
  XTFMTKEYS:
    pass: 23fl yq4c
  XTGETTCAP:
    pass: 2ew6 6005 6dgn 6qf0 fdke jjy3 ond8
  XTGETTCAP.EXTENSIONS:
    unsupported: 6y6l 8itu 8u7v hi1e lb23 wztu zg88
  XTGETXRES:
    pass: 6005 i4z6 wox4
  XTHIMOUSE:
    pass: a1tv wkaf
  XTMODKEYS:
    pass: 8r8d eg11 o2jj u45o yls3
    fail: resets-all-options-without-parameters
  XTMODKEYS.DISABLE:
    pass: 3qe3 vpqs
    unobservable: ebgn
  XTMODKEYS.MASK:
    pass: 6gb9 8r8d
  XTPOPCOLORS:
    pass: 2vox 6ty4 7qf8 tvj8 zl70
  XTPOPSGR:
    pass: 5umc 6xjo d96a j88c njex wzc0
  XTPOPSGR.ALIAS:
    pass: spvn
  XTPUSHCOLORS:
    pass: 7qf8 j7tq vaw7 xaan
  XTPUSHSGR:
    pass: 0n12 0n9c 5jdb 63jz 99kp b88z d578 lnnr q0ai v2cd vlom xddq
  XTPUSHSGR.ALIAS:
    pass: b88z vlom
  XTQFMTKEYS:
    unsupported: cvro
  XTQMODKEYS:
    pass: 8r8d cvro fp4n
  XTREPORTCOLORS:
    pass: 39q4 aust
  XTREPORTSGR:
    pass: 2epv 2lgn 36py 3ojn 3x1v 6ojv 73xs 7rt5 9bho ba0i bbhu bh4z ctl6 e2dj eqdg esmf gt62 h52f hrdl ilho iwya k5n4 lkpm nv5f nwcr oqrb polp q2m4 q8vu sgnj sjh0 xqfa
  XTRESTORE:
    pass: 278f 2c79 ass0 e4ui o2hd pqqv sc87 steh w65a
    fail: restores-the-keypad-with-the-cursor-keys restores-the-mouse-encoding-with-the-cursor-keys
  XTRMTITLE:
    pass: 290t 7qf8 a344 pdez
  XTSAVE:
    pass: 1s3z 3qe3 sso9 z4d5
  XTSETTCAP:
    pass: 347x
  XTSHIFTESCAPE:
    pass: 1s3z 3qe3
    unobservable: hl4d wj45
  XTSMGRAPHICS:
    pass: 9fge a1tv d8gs gqwb kops
    unsupported: yxg2
  XTSMGRAPHICS.SET:
    unsupported: 1xbo 20wg du9t
  XTSMPOINTER:
    pass: 3qe3
    unobservable: 586p 657k
  XTSMTITLE:
    pass: 28ck 7qf8 9eq8 hkhm nrqe s24n
  XTTITLEPOS:
    pass: 39q4 o9o5
  XTVERSION:
    pass: nuzq nvci rh0u
  XTWINOPS.1:
    pass: 7qf8
    unobservable: yxay
  XTWINOPS.10:
    pass: k9ri
    unobservable: 45sn
  XTWINOPS.11:
    pass: 27ei
  XTWINOPS.13:
    pass: 74cq
  XTWINOPS.13.2:
    pass: 74cq
  XTWINOPS.14:
    pass: k2gm
  XTWINOPS.14.2:
    pass: k2gm
  XTWINOPS.15:
    pass: k2gm
  XTWINOPS.16:
    pass: k2gm
  XTWINOPS.18:
    pass: 77xh 7qf8 j54i y93b
  XTWINOPS.19:
    pass: xbp5
  XTWINOPS.2:
    pass: 7qf8
    unobservable: 7tqs
  XTWINOPS.20:
    pass: js3d pt5r
  XTWINOPS.21:
    pass: js3d pt5r
  XTWINOPS.22:
    pass: 41yw 7qf8 7zkg ep9v sf57
  XTWINOPS.22.SLOT:
    pass: 3qe3 pk2u
  XTWINOPS.23:
    pass: 3agh 3ybc 6ty4 7qf8 94wj foo1 xm4a zl70
  XTWINOPS.23.SLOT:
    pass: enq5
  XTWINOPS.3:
    pass: 7qf8 7wyf 9csd 9e0e ovdt
  XTWINOPS.4:
    pass: dc34 sm9w t25l
  XTWINOPS.5:
    pass: 7qf8
  XTWINOPS.6:
    pass: 7qf8
  XTWINOPS.7:
    pass: 7qf8
  XTWINOPS.8:
    pass: 134q 15fq 2ad5 3we4 5doy 70st 7mj0 9mfc 9to4 apgh bwk6 d758 e4dn ftf0 kk5y lzi6 mvf6 oo9v qcjs rn03 tnmt ul2m vd7b w0ut y5vg
  XTWINOPS.9:
    pass: uijx
    unobservable: anh5
  ZDM:
    pass: d96a
...
