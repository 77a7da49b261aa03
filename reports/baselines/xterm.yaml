# Written by `vtproof check --update-baseline`. A case with a finding is named; any other is
# four characters made from its name.
format: 2
revision: 7
target: xterm
version: XTerm(398)
profile: xterm
entries:
  ACK:
    pass: d96a
  ANNOUNCE.1:
    pass: d96a na19 x9ox
    unsupported: 5ipv atr8 ba3l krgh s91r
  ANNOUNCE.2:
    pass: d96a na19
    unsupported: 5ipv atr8 ba3l krgh s91r
  ANNOUNCE.3:
    pass: d96a e53i na19
    unsupported: 5ipv atr8 ba3l
  ANNOUNCE.SHIFTS:
    pass: truk
  APC:
    pass: 2pea 45gk d96a kl07 riy0 vpq5
  BDSM:
    pass: d96a
  BEL:
    pass: d96a na19
    unobservable: unai
  BPH:
    pass: truk
  BS:
    pass: 02zs 1e1g 6z0b 7k4k 8c95 a6jh akah b29t dydw fkrl h3tk h9wo jpit kbjk kdmy mmdz na19 nsqy o1jq vdwq
    blocked: nkay
  C0-SET:
    pass: truk
  C1-SET:
    pass: truk
  CAN:
    pass: 1n2b 3qe3 630r pauk v89w
  CBT:
    pass: 1fi7 1y4j 3adg 47ox 4ikk 4mkz 4ptg 5j57 5kgy 788j 80sw 82qy 8n79 8suy 9gew 9tpb amrn atoa c23f chod cm8x cn3x d758 dnj2 dujy dy7g e4dn fc5u fgfk giq2 h3tn h7gm hay7 idx6 jii5 js26 kk61 kxvf l8q8 mf7q mi3d mmdz n16c na19 nime nmmt o1ge oamz okg0 p67s pa1u pokr pt6z q66b qfiv r0uq syii t3oo t3wg tmth tp08 v259 v3pm vdre vmar vn5r vpq5 wb30 wfdq wy9a xiuv zisw zq4e
  CHA:
    pass: 05tu 0svr 192v 1e1g 3qf4 3tbd 3zes 4r87 4yh4 5wq6 609a 6utj 7c7g 8dc6 8fhy 95vh 9mt0 9wip a6jh akps anp6 bxfm d758 d9ic dis4 dysu e4dn h6us h9wo hay7 idx6 j5vo jsxl kg3s ljor maja mf7q mguh mqhy mzgm na19 nk8o nl2t nsfj oqxp rfjs snzh stn5 swds tkrm uhqa vpq5 y4ec y5vg
    blocked: nkay
  CHT:
    pass: 1y4j 47ox 4813 4ikk 4mkz 5j57 6ag9 80sw 82qy 8n79 8rnq 8suy 9tpb amrn atoa c23f chod cm8x cn3x d758 dujy dy7g e4dn egr5 fc5u fgfk gaqi giq2 h3tn h7gm hay7 idx6 jii5 kk61 kxvf l8q8 mf7q mi3d n16c nime nmmt o1ge oamz okg0 p67s pa1u pokr q66b qfiv qoc2 r0uq t3oo t3wg tmth tp08 tvaw tzqn u6ft v259 v3pm vmar vn5r vpq5 wb30 wfdq wy9a xiuv zisw
  CMD:
    pass: truk
  CNL:
    pass: 0420 0ccj 1fi7 1hs1 27fu 47pc 4813 4ehg 4ikk 4oxk 4qun 4r87 4y47 5j57 6ag9 6u62 82qy 8c7w 8n79 8p78 9atm amrn atoa b3hv beqy bj2k c23f c32w chod cn3x cuap d758 dnj2 dy7g e4dn efmd fgfk g3hg g5v2 gg4f h7gm h8yo hay7 idx6 ijgj jii5 knpo ktbn kxvf l7ho l8q8 lqqu mf7q mi3d n16c n7r6 na19 nime noze o1ge oamz okg0 pa1u pfe3 pokr pu8w qoc2 qw5o roeb rp92 sdo4 si0q t2k7 t3wg tj06 tmth tt0s tzqn v259 v3pm vn5r vpq5 wfdq wy9a xa90 xch9 xirm xiuv y5vg yirf z3ja zg1y
  CPL:
    pass: 0ccj 15qs 1fi7 1hs1 27fu 3adg 3m3n 47pc 4813 4ehg 4ikk 4oxk 4r87 4y47 5j57 5z9z 6u62 788j 82qy 8n79 8p78 amrn atoa b3hv beqy bj2k bwg9 c23f c32w chod cn3x cuap d758 dnj2 dy7g e4dn efmd fgfk g3hg gg4f h7gm h8yo hay7 idx6 ijgj jii5 knpo kxvf l7ho l8q8 mf7q mi3d n16c n7r6 na19 nime noze o1ge oamz okg0 pa1u pfe3 pokr pu8w qw5o rp92 sdo4 si0q t2k7 t3wg tj06 tj8y tmth v259 v3pm vls0 vn5r vpq5 wfdq wy9a xa90 xch9 xiuv y5vg yirf z1la z3ja
  CPR:
    pass: 02zs 164z 1e1g 4b62 a6jh akah b29t bnmg cf1f dydw fkrl h1mt h9wo jpit kbjk kg3s kyxd na19 nsqy svy3 vpq5 vrk1 wgt5 wi5z ws7c zrpi
    differs: reports-no-less-than-1-before-the-margins
    blocked: nkay
  CPR.RECEIVED:
    pass: truk
  CR:
    pass: 02zs 1e1g 4i3b 7k4k 8c95 a6jh akah b29t dydw fkrl h9wo jpit kbjk kdmy ldmq na19 nsqy o1jq vdwq
    blocked: nkay
  CRM:
    pass: i25p j9ln jnfy na19
  CUB:
    pass: 1e1g 1fi7 1y4j 3adg 47ox 4813 4ikk 4mkz 4ptg 5j57 788j 80sw 82qy 8cyv 8dyt 8n79 8rnq 8suy 9atm 9gew 9tpb a6jh amrn atoa bn4v c23f chod cm8x cn3x d758 dfaq dnj2 dy7g e4dn fc5u fgfk g0z4 gaqi giq2 h3tn h7gm h9wo hay7 hbxr idx6 jii5 kk61 kxvf l8q8 lxze mf7q mi3d mmdz n16c na19 nime nmmt o1ge oamz okg0 p64t p67s pa1u pdi9 pokr pt6z q66b qfiv r0uq rc0q ro9v rwkk sm21 syii t3oo t3wg tmth tnmf tp08 tzqn v259 v3pm vmar vn5r vpq5 w1k0 wb30 wfdq wy9a xiuv zisw
    blocked: nkay
  CUD:
    pass: 0420 0ccj 1e1g 1fi7 1hs1 27fu 47pc 4813 4ehg 4ikk 4oxk 4qun 4r87 4y47 5j57 6ag9 6u62 82qy 8c7w 8n79 8p78 9atm a6jh amrn atoa b3hv beqy bj2k c23f c32w chod cn3x d758 dnj2 dy7g e4dn efmd fgfk g3hg g5v2 gg4f h7gm h8yo h9wo hay7 idx6 ijgj jii5 knpo knuk kxvf l7ho l8q8 lqqu mf7q mi3d n16c n7r6 na19 nime noze o1ge oamz okg0 pa1u pfe3 pokr pu8w qoc2 qw5o roeb rp92 rwkk sdo4 si0q t2k7 t3wg tj06 tmth tt0s tzqn v259 v3pm vn5r vpq5 vxyv wfdq wy9a xa90 xch9 xirm xiuv y5vg yirf z3ja zg1y
    blocked: nkay
  CUF:
    pass: 1e1g 1wmc 1y4j 47ox 4813 4ikk 4mkz 5j57 6ag9 6z0b 80sw 82qy 8n79 8rnq 8suy 9atm 9gew 9tpb a6jh amrn atoa bn4v c23f chod cm8x cn3x d758 dujy dy7g e4dn egr5 fc5u fgfk gaqi giq2 h3tn h7gm h9wo hay7 idx6 ioha jii5 kk61 kxvf l8q8 mf7q mi3d n16c na19 nime nmmt o1ge oamz okg0 p64t p67s pa1u pokr pt6z q66b qfiv qoc2 r0uq rwkk sm21 t3oo t3wg tmth tnmf tp08 tzqn u6ft u71u v259 v3pm vmar vn5r vpq5 w1k0 wb30 wfdq wy9a xiuv zisw
    blocked: nkay
  CUP:
    pass: 05tu 0cfq 0svr 0wov 0x0u 134q 15fq 192v 1ck3 1e1g 1rz0 1z58 20bj 3gp2 3qf4 3tbd 3zes 4f7d 4kd6 4r87 5ccl 5foo 5wq6 609a 6j58 6ljf 7c7g 7t7n 82fh 8dc6 8fhy 8kae 8vr5 95vh 9mt0 9wip a6jh aeil akps anp6 b3pd bxfm d758 d9ic dis4 dyav dysu e4dn eg6j eo4g fa5t fm0q gbob h6us h9wo hay7 hdkb idx6 ihg2 iqx6 j5vo j9od jchk jsxl jx2o jybb k6ji kg3s ljor ls6n maja mf7q mqhy mzgm nk8o nl2t nsfj nsu2 oo9v oqxp p2i4 psfp q1h9 rdgr rfjs rwkk snzh stn5 swds t4vd t5ys tkrm uhqa um8w ux81 v3kc vn2m vpq5 wlyv xevj y4ec y5vg zbq5
    blocked: nkay
  CUU:
    pass: 0ccj 15qs 1e1g 1fi7 1hs1 27fu 3adg 3m3n 47pc 4813 4ehg 4ikk 4oxk 4r87 4y47 5j57 5z9z 6u62 788j 82qy 8n79 8p78 9xne a6jh amrn atoa b3hv beqy bj2k bwg9 c23f c32w chod cn3x d758 dnj2 dy7g e4dn efmd fgfk g3hg gg4f h7gm h8yo h9wo hay7 idx6 ijgj jii5 knpo kxvf l7ho l8q8 mf7q mi3d n16c n7r6 na19 nime noze npde o1ge oamz okg0 pa1u pfe3 pokr pu8w qw5o rp92 rwkk sdo4 si0q t2k7 t3wg tj06 tmth v259 v3pm vls0 vn5r vpq5 wfdq wy9a xa90 xch9 xiuv y5vg yirf z1la z3ja
    blocked: nkay
  DA1:
    pass: 1e1g 7qf8 a6jh h9wo nvci o7vc xmwv
    blocked: nkay
  DA2:
    pass: 1e1g 9we9 a6jh h9wo xmwv y2iw
    blocked: nkay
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
    pass: 01d0 0884 0ccj 16ww 1e1g 1wmc 1y4j 2alj 3zxa 44ek 47ox 4813 4ikk 4lzm 4mkz 4oxk 4y47 5hjz 5j57 6ag9 6u62 80sw 82qy 8a7j 8c7w 8esc 8h2e 8n79 8p78 8rnq 8suy 9atm 9tpb a6jh amrn atoa b72e bacw bj2k bn4v bwg9 c23f c32w chod cm8x cn3x d6la d758 ddny dujy dy7g e4dn efmd egr5 eqx6 esqs f1w8 fc5u fgfk fvii g3hg g59g g5v2 gaqi gg4f giq2 gj8u h3tn h7gm h8yo h9wo hay7 hkre hpbb idx6 ijgj ijk6 jfww jhtn jii5 kdsx kk61 knpo kxvf kyvg l8q8 lgna lqqu mf7q mi3d n16c n4ge na19 nime nmmt no4n noze ntun o1ge oamz okg0 p64t p67s pa1u pbc4 pbkj pokr ptgi pu8w pugy q66b qfiv qoc2 r0uq ra9d rh48 rp92 rr8z s60k sd3z si0q sk7t sm21 swwa sx1w t00c t2k7 t3oo t3wg tj06 tmth tnmf tp08 tt0s tzqn u7s9 uvfc v259 v3pm vmar vn5r vpq5 w0ue w1k0 wb30 wfdq wl61 wy9a xa90 xch9 xifo xirm xiuv xobp xssm y5vg y793 yo9h z1la z3ja zisw
    blocked: nkay
  DCSM:
    pass: d96a
  DECALN:
    pass: 02zs 0a1o 3nte 48oz 6xo4 7p1r 7z0o 9q5f bnmg br93 dsdr fkrl jpit kh09 kmrk mqqt oklr pxsd spgx urbx vls0 vpq5
    differs: keeps-a-direct-colour-of-the-pen makes-the-last-row-single-width
    blocked: x2v5
    unobservable: 1zgo cr6e
  DECANM:
    pass: 3c60 3nte 4jhg 4re0 5amn 5xk2 6ctl 7p1r 9q5f br93 cl75 d468 dsdr e2om f6mo f8nt jjag kmrk q84u sqmv twor u4yi u9xz urbx v0zd vb3p xdza yw6b
    blocked: x2v5
    unobservable: cr6e
  DECARM:
    pass: 3qe3 ry7z
  DECAUPSS:
    pass: 3qe3 ddam mhn1 na19 vpq5 z8my
  DECAWM:
    pass: 01j8 02zs 0a1o 164z 1e1g 7k4k 8c95 9wmv a3ce a6jh akah bnmg bxi2 dydw fkrl fq1t gtv8 h9wo jpit jt18 kbjk kdmy n5r1 na19 nsqy o1jq pdiw qilr s28a s4gz vdwq vpq5 wi5z ws7c xx4t ywml z6n7 zrpi
    blocked: nkay
  DECBI:
    pass: 01j8 02zs 4zpa 7k4k 8c95 9wmv akah b29t ccux dydw eym1 fkrl h3tk ji21 jpit k4s4 kbjk kdmy kpej na19 nsqy o1jq pdiw pn00 qilr qssu tooe vdwq vpq5 wgt5 z6n7
  DECBKM:
    pass: 3qe3 5nfv j54z o5nw ry7z
  DECCARA:
    pass: 0aik 0dau 0onq 0vc2 0vl3 134q 1d7g 1df0 1f1e 1qsd 1rfp 1wi3 27hk 2epv 2f76 2fqw 2lgn 2o7d 36py 36v3 3gti 3l8a 3wnb 452m 4fhn 4fqy 4w5z 5571 5i6l 5ilx 5sln 5x8s 6duk 6ec1 6ojv 6ws9 73ai 73xs 7rt5 7swo 811y 84dt 8ac2 8ssw 8y5k 99mi 99vn 9e52 9jnl 9r82 9s2w alcq axe4 az98 b4yr ba0i bbhu btdx bxt0 cczw cfd5 cms6 ctl6 dldw e2dj ecr7 efft emej enk2 eobg eqdg ewyg fcxz fdsk ffh8 flx6 ftfl g1j1 g6sz gb9i ghlh gp97 gt62 h52f h5lz he1t hm1v hm4g hqvo hrdl i0w8 iezj ipqj ira3 iwqf iwya j6fq jeo2 jvnx k5n4 kd9a kfro kqu7 l3t5 l6sh lfaf lhwi lpt8 m6xx mqz4 mw6y mxlf n54g na19 ncsq nkjg nv5f nw7t ojpv oqrb ox20 p1dm p2qw pdwe pn1j polp q2m4 qq68 r3je r6zu rjf8 rsuq rw5o rwca sb8h sgnj sjh0 sno4 sywh t5jb thnd tlek tyel tzb2 uahp uly7 v0fh v0gq v3no vffz vmu0 vo0x vpq5 vrzg w9qn wefe wkvc wsdr x1zw xct1 xfhn xmgd xnmw xoda xqfa y5vg y7df y94r ybhy ydzy yklk z48y zb9o zeff zf6z zhnb zoop zruu
    differs: runs-from-margin-to-margin-in-origin-mode takes-a-corner-of-0-as-the-origin
  DECCAVT:
    pass: truk
  DECCIR:
    pass: 2lp0 3ggp 57up 60ua 6d6y 71bz 7p1r 8j3v b29t b7x7 bnmg br93 dydw h1mt jpit jq4l k8y4 m12w o095 ps60 qw4r sxj3 u9on vdmo we8p wgt5
    fail: reports-that-protection-has-ended
    blocked: 3tpm ulop
  DECCKM:
    pass: 3qe3 6yl3 na19 o5nw ry7z
  DECCOLM:
    pass: 3t1o b07m egb0 i8af jalj jw8f lgr6 llxo ms8s ng42 o0ot
  DECCRA:
    pass: 0dau 0mgr 0y7s 1263 134q 179o 192v 1ck3 2epv 2lgn 2pcu 36py 3bna 3gti 3jz2 3tqq 3tsr 3ysc 452m 4f7d 4oml 5fno 5gos 5iak 5ilx 5pww 5x8s 6nuk 6ojv 6wm6 73ai 73xs 7bf1 7enj 7rt5 7v0r 85sy 8dt4 8fhy 8ksh 8ssw 99vn 9jnl 9mt0 9s2w af2s an6l anfe aocq apf4 as0w atol aui5 awbf b4yr b7js ba0i bbhu bmq7 bp1h brsa bszf btdx c7gi c8jd cgou cgyy ctl6 cw53 d3dz dkmk e2dj ek80 emej emqc eobg eqdg f2ut fef0 ffh8 ffin fhmv fim3 fm0q g1j1 gaza gfrf gptk gt62 h180 h52f haye hbal hdkb he1t hm4g hm6p hrdl i0w8 i4fg ic5s il86 iwn9 iwqf iwya jdit k5n4 kfro knac ktur la70 lhwi lpeo lzq3 melu mh8q mj1x mu8m mucc mw6y mxlf n54g na19 nkjg nvwp o3nh ofas ohk9 ojpv oqrb oqxp ox20 p1dm pik0 pkb2 polp pueb pw87 q2m4 qyx1 r6zu rfjs rk8y roda rsmr rsuq rty5 rv9l s6ol sgnj sjh0 sozm spqm srxl t3oo t6yg tezm thnd ts2q u2b5 u9oy udc5 uhqx v0fh v7ic vj66 vpq5 vr7l vw2v w9qn wefe wlyv wthj x5x7 x9pv xat1 xh4h xmgd xoda xomi xqfa y5lc y5vg ydzy yklk yl4v ywrq yyor yzfx z19d z3dm z48y zb9o zeff zf6z zft9 zjk1 zk6c zmbv zqm1 zvlf
    fail: keeps-the-colours-when-the-copy-runs-off-the-right-edge takes-a-corner-of-0-as-the-origin takes-a-line-and-column-of-0-as-the-origin
  DECDC:
    pass: 0420 0884 0ccj 16ww 1hs1 1wmc 1y4j 27fu 2alj 34gb 44ek 47ox 47pc 4813 4ehg 4ikk 4lzm 4mkz 4oxk 4qun 4r87 4y47 5j57 6ag9 6ii4 6u62 80sw 82qy 8a7j 8c7w 8esc 8h2e 8n79 8p78 8rnq 8suy 9atm 9tpb amrn aoi5 atoa b3hv b72e beqy bj2k bn4v bwg9 c23f c32w chod cm8x cn3x d6la d758 dcjx ddny dfu4 dujy dy7g e4dn efmd eqx6 esqs eu8t f1w8 fc5u fgfk fvii g3hg g5v2 gaqi gg4f giq2 gj8u h3tn h7gm h8yo hay7 hpbb idx6 ijgj ijk6 jfww jhtn jii5 kk61 knpo kslf kxvf l7ho l8q8 lgna lqqu m0cx mf7q mi3d n16c n4ge n7r6 na19 nime nmmt noze ntun nvh4 o1ge oamz okg0 p64t p67s pa1u pbkj pfe3 pokr ptgi pu8w pugy q66b qeai qfiv qoc2 qw5o r0uq ra9d rh48 roeb rp92 s60k sdo4 si0q sk7t sm21 swwa sx1w t2k7 t3oo t3wg tj06 tmth tnmf tokz tp08 tt0s tzqn u7s9 uab2 ubh3 uesa uvfc v259 v3pm v8b4 vls0 vmar vn5r vpq5 w0ue w1k0 w8lz w9qm wb30 wfdq wl61 wy9a xa90 xch9 xifo xirm xiuv xobp xssm y5vg y793 yirf yo9h z1la z3ja zisw zsqb zstz
    differs: moves-a-wide-character-at-the-end-of-the-row-whole
  DECDHL.BOTTOM:
    pass: 02zs 29ud avm8 dsjs fkrl kbjk p3dl vpq5 zrpi
  DECDHL.TOP:
    pass: 02zs 29ud avm8 dsjs fkrl kbjk p3dl vpq5 zrpi
  DECDSR.15:
    pass: ena5 ofaa u4zp
  DECDSR.25:
    pass: dm2p ena5 ofaa
  DECDSR.26:
    pass: ena5 i2rp ofaa q5u1 ut9x
  DECDSR.5:
    pass: icm4
  DECDSR.53:
    unsupported: kztl vm8b we8p
  DECDSR.55:
    pass: kztl vm8b we8p
  DECDSR.56:
    pass: sscj vm8b we8p
  DECDSR.62:
    pass: cm6h hx62
  DECDSR.63:
    pass: 13ex c3ef cm6h
  DECDSR.75:
    pass: 8wun cm6h
  DECDSR.85:
    pass: cm6h oj32
  DECDSR.996:
    unsupported: 1e1g a6jh h9wo rygj
    blocked: nkay
  DECDWL:
    pass: 02zs 29ud 454d avm8 ddor dsjs fkrl i9l9 k3bm kbjk opqy p3dl v52z vpq5 zrpi
    fail: brings-the-cursor-back-to-the-new-margin loses-the-right-half-of-the-row
  DECEFR:
    pass: 3qe3 na19
    fail: lets-text-follow-at-once
    blocked: 75rx
    unobservable: ncc3
  DECEKEM:
    pass: 3qe3
  DECELR:
    pass: 3qe3
    fail: lets-text-follow-at-once
    unobservable: 9pg6
  DECERA:
    pass: 0dau 0mgr 0or3 0y7s 1263 134q 15ea 179o 2d9a 2epv 2lgn 36py 3gs9 3gti 3ysc 452m 4oml 4w48 4w5g 5fno 5gos 5ilx 5pqt 5pww 5x8s 6b9z 6ec1 6ojv 73ai 73xs 7jed 7kuj 7rt5 7v0r 85sy 8dt4 8ssw 98ul 99vn 9gr8 9jnl 9q97 9s2w a5mf a74w anfe aocq apf4 aut0 awbf b4yr b6fh b9za ba0i bbhu bmq7 brsa bszf btdx c7gi c8jd c9kh cgyy clya ctl6 d3dz d4zz dkmk e2dj e5ak ejeu emej eobg eqdg f8nt fahr ffh8 ffin fhmv g1j1 g2n7 gaza gbtg gptk grbh gt62 h180 h52f h9rh hao6 he1t hm4g hqco hrdl i0w8 il86 iwn9 iwqf iwya j31v j90j jdit k5n4 ka42 kfro kq0k la70 lgna lhwi melu mucc mw6y mxlf n54g n7ub na19 neeo nkjg o3nh ojpv ojsp oqrb oubs ox20 p1dm pkb2 polp por3 q2m4 q7sr qmb1 qyx1 r6zu rk8y roda rsuq rv9l s5dn s6ol sgnj sjh0 srxl sx4d t3oo t6yg tezm thnd u2b5 ubeh udc5 v0fh v7ic v9mb vcbm vdbu vpq5 w7lz w9fx w9qn wefe x5ce x5x7 x9pv xh4h xjgo xmgd xoda xqfa y5vg y8pn y9mc ydzy yk13 yklk yyor yzfx z2p1 z48y zb9o zeff zf6z zk6c zvlf
    fail: starts-at-the-origin-by-default takes-a-corner-of-0-as-the-origin
  DECFI:
    pass: 01j8 02zs 1xhc 4eme 6rwu 7k4k 8c95 9wmv akah b29t dydw eym1 fkrl ji21 jpit k4s4 kbjk kdmy kpej ms8n na19 nsqy o1jq pdiw qilr qssu tooe vdwq vpq5 wgt5 z6n7
  DECFRA:
    pass: 0dau 0mgr 0nnp 0or3 0y7s 1263 134q 15ea 179o 1cts 22xd 26in 28vg 2b6h 2d9a 2epv 2lgn 36py 3gs9 3gti 3kew 3uxh 3ysc 452m 4oml 4w48 4w5g 4wwa 51v0 5fno 5gos 5ilx 5pqt 5pww 5x8s 61jb 6b9z 6ec1 6ljf 6ojv 72a6 73ai 73xs 7jed 7kuj 7rt5 7v0r 85sy 8dt4 8ssw 922i 98ul 99vn 9jnl 9q97 9s2w a5mf aifu anfe aocq apf4 aut0 awbf b4yr b55w b6fh b9za ba0i bbhu bjb5 bmq7 brsa bszf btdx c7gi c8jd c9kh cgb2 cgyy ctl6 d3dz d4zz dkmk dpmd e2dj e5ak ejeu emej eobg eqdg f8nt fahr fbyq ffh8 ffin fhmv ftss g1j1 g2n7 gana gaza gbtg gptk gq9a grbh gt62 h180 h3ba h52f h9rh hao6 he1t hfup hm4g hqco hrdl i0w8 il86 iwn9 iwqf iwya j31v j90j jdit jnpj jw3l k5n4 ka42 kfro kq0k l6kh l6t8 l8xa la70 lgna lhwi m0t6 m9uf mc33 mctm melu mkgq mucc mw6y mxlf n1lp n54g n7ub na19 neeo nkjg nrkz o3nh ojpv ojsp oqjl oqrb ox20 p1dm pkb2 polp por3 q2c0 q2m4 q7sr qyx1 r6zu ri7x rk8y roda rsuq rv9l s5dn s6ol sgnj sjh0 sngv srxl sx4d t3oo t6yg tezm thnd tiho tsq7 u2b5 ubeh udc5 v0fh v7ic v9mb vcbm vgdw vpq5 w7lz w9fx w9qn wefe x5ce x5x7 x9pv xh4h xjgo xmgd xoda xqfa xtrd y5vg y8pn y9mc yb0l ydzy yk13 yklk ytum yvu5 yyor yzfx z2p1 z48y z7kd zb9o zeff zeg9 zf6z zk6c zvlf
    fail: takes-a-corner-of-0-as-the-origin
  DECGEPM:
    pass: 3qe3
  DECGOFF:
    pass: truk
  DECGON:
    pass: truk
  DECHCP:
    pass: truk
  DECIC:
    pass: 0420 0884 0ccj 16ww 1hs1 1wmc 1y4j 27fu 2alj 34gb 44ek 47ox 47pc 4813 4ehg 4ikk 4lzm 4mkz 4oxk 4qun 4r87 4y47 5j57 6ag9 6u62 80sw 82qy 8a7j 8c7w 8esc 8h2e 8n79 8p78 8rnq 8suy 9atm 9tpb amrn aoi5 atoa b3hv b72e beqy bj2k bn4v bwg9 c23f c32w chod cm8x cn3x d6la d758 dcjx ddny dfu4 dujy dy7g e4dn efmd eqx6 esqs eu8t f1w8 fc5u fgfk fvii g3hg g5v2 gaqi gg4f giq2 gj8u h3tn h7gm h8yo hay7 hpbb idx6 ijgj ijk6 jfww jhtn jii5 kk61 knpo kslf kxvf l7ho l8q8 lgna lqqu ly15 m0cx mf7q mi3d n16c n4ge n7r6 na19 nime nmmt noze ntun nvh4 o1ge oamz okg0 p64t p67s pa1u pbkj pfe3 pokr pu8w pugy q66b qeai qfiv qoc2 qw5o r0uq r4ek ra9d rh48 roeb rp92 s60k sdo4 si0q sk7t sm21 swwa sx1w t2k7 t3oo t3ux t3wg tj06 tmth tnmf tokz tp08 tt0s tugp tzqn u7s9 uab2 ubh3 uesa uvfc v259 v3pm v8b4 vls0 vmar vn5r vpq5 w0ue w1k0 w8lz w9qm wb30 wfdq wl61 wy9a xa90 xch9 xifo xirm xiuv xobp xssm y5vg y793 yirf yo9h z1la z3ja zisw zsqb
    differs: drops-a-wide-character-that-it-cuts
  DECID:
    pass: nub1
  DECINLM:
    pass: 3qe3 j9ln na19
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
    pass: 02zs 1e1g 64gp 7k4k 8c95 9k6d 9wmv a6jh adla ag3r h9wo jpit kdmy na19 ng42 o1jq r6ph uwtm vdwq vpq5
    differs: makes-the-last-row-single
    blocked: nkay
  DECLRP.BUTTON:
    unsupported: 4c9q 4eyk 5swx 75rx 7hoj aw9o bbff bcwn ezwf geto o1cr r7x9 rjo0 rtn3 y7n7 zb6e
  DECLRP.FILTER:
    unsupported: 1fim 3dqp dsim jors kqqf p3xv qhxg r8ho row9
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
    pass: 3qe3 5fxy m7gb
    fail: prints-each-line-that-is-ended
  DECMC.AUTOPRINT:
    pass: 3o3z 8dxu ngdi
  DECNKM:
    pass: 3qe3 6yl3 na19 o5nw ry7z
  DECNRCM:
    pass: aylx bk0i c3nd d96a hj6a lv5x na19 og76 z133
    blocked: np4r zyxj
  DECOM:
    pass: 01j8 02zs 164z 3q9y 5axv 7k4k 7pqj 8c95 9w1r 9wmv b29t b8lx bl4i bnmg fkrl i76g jpit kdmy na19 nyii o1jq oklr pdiw qilr rocn upfv vdwq vpq5 w8yo wi5z ws7c z6n7 zrpi
  DECPEX:
    pass: 3qe3 g3s0 o5nw ry7z wyz5
  DECPFF:
    pass: 2a8k 3qe3 g3s0 o5nw ry7z
  DECPRO:
    pass: truk
  DECRARA:
    pass: 0dau 0onq 0vl3 134q 1d7g 1df0 1f1e 1rfp 1wi3 2717 27hk 29nq 2epv 2f76 2fqw 2lgn 36py 36v3 3gti 3l8a 3wnb 452m 4fhn 4fqy 4w5z 5i6l 5ilx 5sln 5x8s 6ojv 6ws9 73ai 73xs 771y 7rt5 7swo 84dt 8ac2 8ssw 99vn 9jnl 9r82 9s2w 9uvj alcq axe4 b4yr ba0i bbhu btdx cb9k cczw cfd5 cms6 ctl6 dldw e2dj ecr7 efft emej enk2 eobg eqdg ewyg fcxz ffh8 ftfl g1j1 g6sz gb9i gbls ghlh gp97 gt62 h52f h5lz he1t hm4g hqvo hrdl i0w8 iezj ira3 iwqf iwya j6fq jeo2 jvnx k5n4 kd9a kfro l9gm lfaf lhwi lpt8 m6xx mqz4 mw6y mxlf n54g na19 nkjg nw7t ojpv oqrb ox20 p1dm p2qw polp q2m4 qq68 r3je r6zu rsuq rw5o rwca sgnj sjh0 sno4 sywh t5jb thnd tlek tyel uahp uly7 v0fh vffz vmu0 vo0x vpq5 w9qn wefe wsdr x1zw xct1 xfhn xmgd xnmw xoda xqfa y5vg y7df y94r ybhy ydzy yklk z48y zb9o zeff zf6z zhnb zruu
    differs: takes-a-corner-of-0-as-the-origin
  DECRC:
    pass: 090s 2j9g 3fao 3nte 5amn 6lay 7p1r 9q5f b2se br93 dlvq dsdr f8nt i0u4 iosf jsso k8y4 kcc2 kmrk na19 nx7h q3mj q84u spgx tz7y uaq6 urbx
    fail: leaves-no-background-for-a-later-sgr-to-bring-back
    blocked: sm68 x2v5
    unobservable: cr6e
  DECRQCRA:
    pass: 134q 2epv 2eyb 2lgn 36py 3as3 3ecy 3sb4 452m 45fe 4a4l 50ox 5g8w 5ilx 5smr 5wba 6ejm 6hw5 6ojv 6ujx 73xs 75jn 7rt5 7thm 7xt7 8jz6 97ds 9s2w a50m a7o4 azrd b4yr ba0i bbhu ctl6 cwof d758 e2dj eiwg ejk0 el57 emej eobg eqdg eugl f73t ffh8 fh3p gt62 h1s3 h52f hay7 heho hh4h hm4g hrdl hse6 hyhw i07g i0w8 ic6g iwya j5vu jcu5 jtrl k0u7 k5n4 k9q9 kg3s kqg9 ku5s kyhf mqd9 msdy mxlf mz0z n54g ndhs ngub nkjg ogwu oihk ojpv oo9v oqrb owrd p1dm pba3 phc4 polp pulr q2m4 r572 rfh4 rqjg s5lr sgnj si2p sjh0 t0mw tvbp un9q ut99 uuqf v0fh vjdq vk3d vlkz vpq5 w5ms w9qn wefe wvru x7xj xmgd xoda xqfa xuif y5vg yue8 z48y zeff zg3b
    differs: forgets-the-set-of-a-character-that-was-erased takes-a-top-and-left-of-0-as-the-margins-in-origin-mode takes-an-id-and-a-page-of-0-for-the-corner-of-the-margins-in-origin-mode
  DECRQDE:
    pass: huqc we8p
  DECRQLP:
    fail: lets-text-follow-at-once
    unsupported: 1803 39wm 3qe3 75rx cf1f gn9j l791 na19 u2j0 u9h4
  DECRQM:
    pass: 31aq 4xjb e14l kzjs na19 ofaa p43z q5q7
  DECRQM.PRIVATE:
    pass: 1e1g 1qt1 31aq a6jh am7f e14l h9wo kzjs ofaa we8p
    blocked: nkay
  DECRQPSR:
    pass: ksjq
  DECRQSS:
    pass: 6oc3 awb7 tvtq vpq5
  DECRQSS.DECSACE:
    pass: dmze fwb7 izco na19 uchi vpq5
    differs: after/DECSCL after/DECSCL/selects-8-bit-replies-with-0
  DECRQSS.DECSCA:
    pass: 1x34 4l4t sxj3 vpq5
  DECRQSS.DECSCL:
    pass: 0h2o 60kh bmkp dg4c ena5 i2rp ofaa vpq5
  DECRQSS.DECSCPP:
    pass: f4vk vpq5
  DECRQSS.DECSCUSR:
    pass: 1e1g 202y 3m15 a1hv a6jh h9wo id0n rzqp vpq5 y597
    blocked: nkay
  DECRQSS.DECSLPP:
    pass: 0bqm 0fp1 7e91 vpq5
  DECRQSS.DECSLRM:
    pass: 6khn 8c95 giju i2rp ofaa vpq5
  DECRQSS.DECSNLS:
    pass: el7c vpq5
  DECRQSS.DECSTBM:
    pass: 02zs 44ly b8lx bnmg fkrl giju i76g oklr psxk vpq5 wmia wpnr
  DECRQSS.SGR:
    pass: 06te 0jyy 1e1g 48oz 4jt0 6mpa a6jh b0jr b6fh d578 dtzf f8nt gmkq h9rh h9wo lehy n3ey p8uy pjsd pxhj q8vu s5dn szsd t3n8 tb4y vpq5 w7lz y8pn
    blocked: 3m6l nkay
  DECRQSS.XTQFMTKEYS:
    fail: reports-the-option-for-other-keys split
    differs: after/XTFMTKEYS
  DECRQSS.XTQMODKEYS:
    pass: cvro i3h1 k6vf na19 vpq5 w4m4
  DECRQSS.XTSMTITLE:
    pass: 05tf amyc cb79 dzqo jvxc na19 vpq5
  DECRQUPSS:
    pass: sj5t we8p
  DECRSPS.1:
    pass: 1ryp 22sp 4ii8 8p92 9ia0 9qve 9tj9 bvty dw8f e8sm fd8x gvj6 iick ipwq j86k jq7x jtwa khdu m9d9 mhn1 r58p rq39 s69w syfz u8l0 vpq5
    differs: puts-back-protection
  DECRSPS.2:
    pass: 6vkn i00p i1z9 k6c9 mhn1 qd84 qtcj thtk vpq5
  DECRST:
    pass: 48wg sf6x utmy z9mx
  DECSACE:
    pass: 3r3x 4m7y 5h8c 7ni8 aof5 bpsj d758 edev g95s hay7 jviv mg6i na19 nkf8 tjkf tohz uly7 vpq5 w5yb z97m
  DECSASD:
    pass: lgso na19 q23j
    unobservable: d49p
  DECSC:
    pass: 02zs 164z 1e1g 4h0f 6t4i 7k4k 8c95 a6jh akah apll b29t bnmg dydw eish fkrl h9wo jpit kbjk kdmy l661 na19 njex nsqy o1jq ps09 tooe tqct vdwq vpq5 wi5z ws7c x2n7 y8l3 zrpi
    blocked: nkay
  DECSCA:
    pass: 0uvc 19l1 2vz0 41kf 4w5g 5hjz 62o3 6ipt 75uf b850 d758 hay7 jags kukk kz9r lz6b poqv pppd psas v21k vh62 vpq5 w9tf x358 xiaq yxfl
  DECSCL:
    pass: 04yk 134q 15fq 1yyr 202y 29ud 2lyo 315e 3ccv 3gb1 4111 4lbs 4p40 4pxw 4res 5amn 5dgj 5hjz 5kw7 625p 6dzr 6w20 7p1r 86q2 8j3v 8o90 952r 9q5f 9v5j a2ax a7uq b4hi br93 brul cdch cggi cney d5l6 d758 dsd8 dsdr e4dn ef6c f8nt fk7k g3s0 gw4x h6so hay7 hcx3 hdhj hewj i3h1 ivg4 j3wg k6vf kba1 kk5y kmrk ktlb l8oa lku0 mu7d na19 ngp2 nqzf nw6h nx7h oklr oo9v p27j pdhr q84u r09y s3fo spgx uvip v6wt v9o3 vls0 vpq5 warl wnlo y5vg ybv9 yhms yzxx
    differs: after/SGR.2 after/SGR.9
    blocked: puxn x2v5
    unobservable: cr6e
  DECSCLM:
    pass: c1fu kuve na19 ng42
  DECSCNM:
    pass: 3qe3 5nfv j54z na19 o5nw ry7z
  DECSCPP:
    pass: 3t1o 49iz 5is9 7m56 bjy9 jd7w kk5y pgon r0pa
  DECSCUSR:
    pass: 100z 2aft 3qe3 6z5p bddb gcx1 glwd gpto hnba o2kd to28 vgpe vja5 zqml
  DECSCUSR.7:
    pass: 3qe3
    unsupported: zjzg
  DECSDM:
    pass: 3qe3 j2ef na19
    unsupported: j9ln xjpz y19g
  DECSED:
    pass: 012u 09w8 0w26 1lyt 29xq 3elf 3itu 3pig 3s6v 4w1b 4w5g 54rn 5juz 5xzm 63iz 6ecr 6upk 75to 7m63 83rk 8u0h 9cs9 9j1p az0m bbg9 d758 d7l3 daeu ddny e4dn ekuy emaf eq6c eqx6 eqxx f4l4 fvii hay7 hpbk hxr3 i32h idx6 ig2c iiki iws7 j68n j953 jhtn k2l5 k9jy kjbb klci kq6c kslf l28c l2hx lgna men9 mf7q mivo mpka ms8p mxby na19 ndax o1ge oamr px7t q5vi qm8x qwdv ryyr t3oo t4x2 u7s9 uf0s un9e v3pm vjs4 vk83 vl8l vp4i vpq5 vpv3 wn52 x7vk xa90 xifo xrcn y5vg yx6l z20n zhio
  DECSED.3:
    pass: b0nr ehnj
  DECSEL:
    pass: 012u 09w8 29xq 2mld 3elf 3itu 3pig 3s6v 4w1b 4w5g 54rn 5juz 5xzm 6ecr 6upk 75to 7m63 83rk 8u0h 9cs9 9j1p az0m d758 d7l3 daeu ddny e4dn e6zq ekuy eqx6 eqxx fvii hay7 i32h ig2c iiki iws7 j953 jhtn jpwn k2l5 k9jy kjbb kq6c l28c l2hx l7ji lgna men9 mf7q mivo mpka ms8p mxby na19 ndax o1ge oamr px7t q5vi qhva qm8x qwdv ryyr t3oo t4x2 t87i u7s9 uf0s un9e v3pm vjs4 vk83 vpq5 vpv3 x7vk xa90 xifo xrcn yx6l z20n zhio
  DECSERA:
    pass: 02el 0dau 0onq 134q 13lc 15ea 1d7g 1df0 1ek8 1gh5 1rfp 1z9s 27hk 29xq 2epv 2f76 2fqw 2lgn 2u2m 36py 36v3 3gs9 3gti 452m 4w48 4w5g 5i6l 5ilx 5pqt 5x8s 64y1 6b9z 6ec1 6ojv 6upk 6ws9 73ai 73xs 7jed 7rt5 84dt 8ac2 8ssw 8u8k 98ul 99vn 9b7t 9jnl 9q97 9qje 9s2w ag0z aut0 axe4 b0mu b4yr b9za ba0i bbhu bqk4 btdx c9kh cczw clya ctl6 d4zz d7bn e2dj ehhp emej eobg eqdg fcxz fdid ffh8 fwom g1j1 g2n7 g6sz g7fz g96z gb9i gp97 grbh gt62 h52f ha1h hao6 he1t hgzj hm4g hrdl hsum i0w8 idie iffb ira3 iwqf iwya j2gf j31v j6fq jdy8 jeo2 jmbc jo7f jwdz k5n4 kd9a kfro lhwi lpt8 m6xx mqz4 mucc mw6y mxlf mywv n54g n7ub na19 neeo nk70 nkjg ojpv oqrb ox20 p1dm p40w polp q2m4 q7sr qecu qphk r5l3 r6zu rsuq ruae rwca sgnj sjh0 sno4 syg9 sywh szj0 t5jb t97l tew5 tgld thnd tur1 v0fh v9mb vo0x vpq5 w9qn wcgj wefe wft0 xmgd xoda xqfa y5vg y7df y9mc ybhy ydzy yklk z2p1 z48y zb9o zeff zf6z zy2w
    fail: takes-a-corner-of-0-as-the-origin
  DECSET:
    pass: 4751 utmy zwnp
  DECSET.10:
    pass: 3qe3
  DECSET.1000:
    pass: 3qe3 5nfv j54z na19 o5nw ry7z
  DECSET.1001:
    pass: 3qe3 5nfv j54z na19 o5nw ry7z
  DECSET.1002:
    pass: 3qe3 5nfv 8arv j54z jekj na19 o5nw ry7z
  DECSET.1003:
    pass: 3qe3 5nfv j54z na19 o5nw ry7z
  DECSET.1004:
    pass: 3qe3 5nfv j54z na19 o5nw ry7z
  DECSET.1005:
    pass: 3qe3 5nfv j54z na19 o5nw ry7z
  DECSET.1006:
    pass: 0bny 3qe3 5nfv j54z na19 o5nw pb94 ry7z
  DECSET.1007:
    pass: 3qe3 g3s0 o5nw ry7z wyz5
  DECSET.1010:
    pass: 3qe3 g3s0 l3ep o5nw ry7z
  DECSET.1011:
    pass: 3qe3 g3s0 o5nw ry7z wyz5
  DECSET.1014:
    pass: 3qe3 l3ep o5nw ry7z
  DECSET.1015:
    pass: 3qe3 5nfv j54z na19 o5nw ry7z
  DECSET.1016:
    pass: 3qe3 5nfv j54z na19 o5nw ry7z
  DECSET.1020:
    pass: 3qe3 na19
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
    pass: 3qe3 g3s0 o5nw ry7z wyz5
  DECSET.1037:
    pass: 3qe3 g3s0 o5nw ry7z
  DECSET.1039:
    pass: 3qe3 g3s0 o5nw ry7z
  DECSET.1040:
    pass: 3qe3 g3s0 l3ep o5nw ry7z
  DECSET.1041:
    pass: 3qe3 g3s0 o5nw ry7z wyz5
  DECSET.1042:
    pass: 3qe3 g3s0 o5nw ry7z wyz5
  DECSET.1043:
    pass: 3qe3 g3s0 o5nw ry7z wyz5
  DECSET.1044:
    pass: 3qe3 g3s0 o5nw ry7z wyz5
  DECSET.1045:
    pass: 02zs 28jq bnmg h1mt na19 ng42 pnr5 pven u45o vpq5 yvjs zrpi
    differs: bottom-left box-top-left on-left-margin
  DECSET.1046:
    pass: 4g9r gux4 jn3r kjm2 qwsy
  DECSET.1047:
    pass: 1s8m 5e5m 79f8 bk4d da5n dyeu mbsj ve4i vkl8 wd1q
    blocked: yb9k
  DECSET.1048:
    pass: 090s 2j9g 3nte 5amn 7p1r 9q5f 9qw4 br93 cnju dsdr f8nt k8y4 kmrk lzba nx7h q84u urbx ve4i
    blocked: sm68 x2v5
    unobservable: cr6e
  DECSET.1049:
    pass: 02zs 1e1g 3zan 4mi5 79f8 9wmv a6jh akah b29t bnmg dydw dyeu fkrl h9wo jlo4 jpit kbjk msdd nsqy o0yb qffp ve4i vkl8 vpq5 w0v1
    blocked: nkay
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
    pass: 3qe3 g3s0 l3ep o5nw ry7z
    unsupported: bqkw ur0r
  DECSET.12:
    pass: 3qe3 6yl3 i3en na19 o5nw ry7z
  DECSET.13:
    pass: 3qe3 j2ef
  DECSET.14:
    pass: 3qe3 cq51
  DECSET.20:
    pass: 3qe3
  DECSET.2001:
    pass: 3qe3 5nfv j54z na19 o5nw ry7z
  DECSET.2002:
    pass: 3qe3 5nfv j54z na19 o5nw ry7z
  DECSET.2003:
    pass: 3qe3 5nfv j54z na19 o5nw ry7z
  DECSET.2004:
    pass: 3qe3 5nfv j54z na19 o5nw ry7z
  DECSET.2005:
    pass: 3qe3 5nfv j54z na19 o5nw ry7z
  DECSET.2006:
    pass: 3qe3 5nfv j54z na19 o5nw ry7z
  DECSET.2026:
    unsupported: 26au 987j liyc mzh8 yalc
    unobservable: bh6s
  DECSET.2027:
    unsupported: l5k0 na19 ng42
  DECSET.2031:
    unsupported: na19 ng42 rbay
  DECSET.2048:
    unsupported: 1e1g 8k6f 94fw a6jh h9wo megb na19 ng42
    blocked: nkay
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
    pass: 3qe3 g3s0 o5nw ry7z wyz5
  DECSET.35:
    pass: 3qe3 g3s0 l3ep o5nw ry7z
  DECSET.40:
    pass: 26b3 ci88 ng42
  DECSET.41:
    pass: 02zs 164z 8c95 ao9s dydw fi9g h1mt jpit ln6q mekv muz8 ng42 nsqy pdiw vf8e vpq5 y7qs
  DECSET.44:
    pass: 3qe3 g3s0 o5nw ry7z wyz5
  DECSET.45:
    pass: 01j8 02zs 0hab 164z 28jq 7k4k 8c95 9wmv akah b29t bnmg ctiu dydw fkrl h1mt jpit kbjk kdmy mr05 na19 nawh ng42 nsqy o1jq obqw pdiw qilr rakj vdwq vpq5 w9zs wgt5 ws7c ylt0 yvjs z6n7 zrpi
    differs: above-margins applies-to-cub-too
    crash: lets-a-backspace-undo-a-wrap
  DECSET.46:
    pass: 3qe3 j2ef
  DECSET.47:
    pass: 5e5m 79f8 cdaq dyeu gvjy ve4i vkl8 wd1q wj3e
  DECSET.8452:
    pass: 3qe3 j2ef na19
    unsupported: eay1 j9ln r2xo
  DECSET.9:
    pass: 3qe3 5nfv j54z na19 o5nw ry7z
  DECSHORP:
    pass: truk
  DECSLE:
    pass: 3qe3
    fail: lets-text-follow-at-once
    unobservable: 70zi
  DECSLPP:
    pass: 1b27 cni4 k8li kk5y
  DECSLRM:
    pass: 00qp 01c9 0y7s 15fq 1a4s 1e1g 1vtb 1wrn 29ud 2j9g 2lzx 3tti 52a0 5dm3 5eqq 5mgn 601l 7wic 80f4 88e2 8bvx 8di7 8h45 9d39 9fg7 9jwu 9zdl a6d8 a6jh ah7i bkdq cli4 cv2o d758 dlst e3kb e4dn egvh el8j f4dy g5v5 gwbm h9wo hay7 hxtl idx6 k8i7 l1w7 llm0 lv8t m186 mgn2 mlet na19 nvqi oo9v pq54 pzoj q2vy qc1f qybr r3rg r5be r8gw rcfn rfyt rh6z rlux rtgs sjyo t0v6 t3oo t4vd ve0z vftn vpq5 w3b4 wymj xmom xy91 yl9e yv8m yx4a ze43 zwdg
    blocked: nkay
  DECSMBV:
    pass: 3qe3
    unobservable: bnt5
  DECSNLS:
    pass: cix0 kr11 munl o896 p7kt
    blocked: tsk8
  DECSSDT:
    pass: d96a
    unobservable: ekpg
  DECST8C:
    pass: 4zqu
    unsupported: 0h2j iepp sg5r
  DECSTBM:
    pass: 03mf 0y7s 134q 15fq 1e1g 1k6e 2059 23dk 2pml 2wpw 2x2a 3res 4jlg 4m91 5dm3 6p97 72tx 7wq3 828n 88sv 8qlx 9duj 9rfo 9t2q a1u2 a6jh aeij aj4a as3a b9zy bk9p btj2 c1qk co0b d758 dglt dqcy e3ko e4dn e745 eq4x ezk4 fovc frym g1g2 g5v5 ga9s h7em h9wo hay7 hbym huyq idx6 ij4k ilvn j0ea j12c jpfg kqcy lx44 na19 nmbv oo9v p8dx p8ml pgjr ppb1 q2vr qcsp rdgp rgah rqnr rtgs s2kg t1ww t3oo t4vd tmlr ttsw u1zq u91t v1se v7l5 ve5k vpq5 wbod we8g wvk5 wyuu y5vg yr0h yviy ywee z4wq z5et zabm zd5a
    blocked: nkay
  DECSTR:
    pass: 02zs 0a1o 108n 13up 164z 202y 29ud 5amn 6qa7 7k4k 7p1r 8c95 9cqk 9q5f akah atr8 b29t bnmg br93 cdch cggi dsdr dydw ef6c f8nt fk7k fkrl g4s3 gsvu gwqu hewj hkl3 hyio i3h1 iths iz5t izwc j3wg jpit k6vf k8y4 kbjk kdmy kmrk ktlb l8oa mqqt mv00 n6n7 na19 ngp2 njex nsqy nw6h nx7h o1jq oklr q84u spgx tooe u4pg v9o3 vdwq vls0 vpq5 wi5z ws7c xpv4 ym8s z6ru zrpi
    fail: after/SGR.2 after/SGR.9 resets-crossing-out
    differs: after/DECAUPSS
    blocked: puxn sm68 x2v5
    unobservable: 1zgo cr6e
  DECSVTS:
    pass: truk
  DECSWBV:
    pass: 3qe3
    unobservable: bnt5
  DECSWL:
    pass: adxk czcl kk5y na19 rolf
  DECTABSR:
    pass: 092f 6jj1 iyaw km83 ofaa oj5g q8cb wcq1 we8p
    differs: after/DECRSPS.2/goes-on-after-the-first-column-and-one-far-past-the-edge lists-a-stop-in-the-first-column
    blocked: opt1
  DECTCEM:
    pass: dirs l6i3 na19 u7dm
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
    pass: 02zs 164z akah b29t bnmg cf1f dydw fkrl h1mt i2rp jpit kbjk kyxd na19 nsqy ofaa svy3 vpq5 wgt5 wi5z ws7c zrpi
    differs: reports-no-less-than-1-before-the-margins
  DECXMT:
    pass: truk
  DEL:
    pass: 32in
  DL:
    pass: 0420 16ww 1e1g 1hs1 1wmc 1y4j 27fu 34gb 44ek 47ox 47pc 4813 4ehg 4ikk 4mkz 4oxk 4ptg 4qun 4r87 4ss8 5j57 6ag9 6u62 80sw 82qy 8c7w 8esc 8p78 8rnq 8suy 9atm 9gew 9tpb 9zni a6jh amrn aoi5 atoa b3hv b72e beqy bj2k c23f c32w chod cm8x d6la d758 dcjx ddny dfu4 dujy dy7g e4dn efmd eqx6 eu8t f1w8 fc5u fgfk fv1b g3hg g5v2 gaqi gexs gg4f giq2 gj8u h3tn h6kj h7gm h8yo h9wo hay7 idx6 ijgj jii5 kk61 knpo kslf kxvf l4te l7ho l8q8 lgna lqqu m0cx mi3d n16c n4ge n7r6 na19 nime nmmt noze nvh4 o1ge oamz okg0 p67s pa1u pfe3 pokr pt6z pu8w q66b qeai qfiv qoc2 qw5o r0uq roeb rp92 s60k sdo4 si0q sx1w syii t2k7 t3oo t3ux t3wg tj06 tmth tokz tp08 tt0s txna tzqn uab2 ubh3 uesa v259 v3pm v8b4 vmar vpq5 w0ue w1k0 w9qm wb30 wfdq wrmk wun7 wy9a xa90 xch9 xirm xiuv y5vg yirf z3hk z3ja zisw zsqb
    blocked: nkay
  DLE:
    pass: d96a
  DMI:
    pass: truk
  DOCS.LATIN-1:
    pass: 1oj5 irz9 na19 t4z6
  DOCS.UTF-8:
    pass: 4dau 8u3r na19
  DSR.5:
    pass: 1e1g a6jh h9wo icm4
    blocked: nkay
  DSR.RECEIVED:
    pass: 7yiq truk
  EBM:
    pass: d96a j2ef
  ECH:
    pass: 01d0 04k7 0884 0bay 0ccj 16ww 1e1g 1wmc 1y4j 2ado 2alj 3kuk 3zxa 44ek 47a2 47ox 4813 4ikk 4lzm 4mkz 4ptg 4w5g 4y47 5hjz 5j57 6ag9 6upk 80sw 82qy 8a7j 8c7w 8esc 8h2e 8n79 8rnq 8suy 99u6 9atm 9gew 9tpb a6jh amrn atoa b72e before-wide/n=absent bj2k c23f chod cm8x cn3x d6la d758 ddny dfum dujy dy7g emy4 eqx6 esqs f1w8 fc5u fpsh fvii fwvk g3hg g5v2 gaqi giq2 gj8u h3tn h8yo h9wo hay7 hkre hpbb idx6 ihv7 ijk6 jbcs jhtn jii5 kdsx kk61 kyvg l8q8 lafi lgna mf7q mi3d n16c n4ge na19 nime nmmt ntun o1ge oamz okg0 p67s p793 pa1u pbkj pokr protected/n=last pt6z pugy q66b qfiv qoc2 r0uq ra9d rh48 s60k s7jh si0q sk7t swwa sx1w syii t3oo t3wg tj06 tmth tp08 u7s9 uvfc v259 v3pm vmar vn5r vpq5 w0ue w1k0 wb30 wl61 wy9a xa90 xch9 xifo xiuv xobp xssm y793 yo9h z3ja zisw
    blocked: nkay
  ED:
    pass: 012u 09w8 1e1g 1j5y 1lyt 1y4j 366j 37wr 3elf 3itu 3kuk 3pig 3s6v 4w1b 4w5g 54rn 5juz 5xzm 6aa9 6ecr 6upk 75to 7eqg 7f2r 7m63 83rk 8u0h 9cs9 a6jh bbg9 cbit d758 d7l3 daeu ddny e4dn ekuy emaf eq6c eqx6 eqxx f4l4 fcp0 fjx1 fvii h3tn h9wo hay7 hpbk hxr3 i32h ib0n idx6 iiki ijgj imdi iws7 ixgq j953 jhtn k2l5 k9jy kjbb knpo kq6c kslf l28c l2hx lgna ljyo m68d men9 mf7q mivo mpka ms8p mxby n98f n9x5 na19 ndax o1ge oamr oke3 p793 px7t q5vi q66b qesa qf4l qfiv qm8x qwdv rh6n t3oo t4x2 tyme u7s9 uf0s un9e v3pm vjs4 vk83 vl8l vp4i vpq5 vpv3 wn52 x7vk xa90 xch9 xcob xifo y4to y5vg ycru yx6l z20n zcxs zhio zwew
    blocked: nkay
  ED.3:
    pass: b0nr dbdf ehnj na19
  EL:
    pass: 012u 09w8 1e1g 1y4j 3elf 3itu 3kuk 3pig 3s6v 4w1b 4w5g 54rn 5juz 5xzm 6aa9 6ecr 6upk 75to 7eqg 7f2r 7m63 83rk 8u0h 9cs9 a6jh d758 d7l3 daeu ddny e4dn ekuy eq6c eqx6 eqxx fcp0 fvii h3tn h9wo hay7 hxr3 i32h ib0n icjo idx6 iiki imdi iws7 ixgq j953 jhtn k2l5 k9jy kjbb kq6c l28c l2hx l7ji l8d3 lgna ljyo men9 mf7q mivo mpka ms8p mxby n98f na19 ndax o1ge oamr p793 px7t q5vi q66b qesa qf4l qfiv qm8x qwdv s1j2 t3oo t4x2 tyme u7s9 uf0s un9e v3pm vjs4 vk83 vp4i vpq5 vpv3 x7vk xa90 xch9 xifo y4to ycru yx6l z20n zhio zwew
    blocked: nkay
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
    pass: d96a na19
  ESA:
    pass: na19 truk
  ETB:
    pass: d96a
  ETX:
    pass: d96a
  FEAM:
    pass: d96a j2ef
  FETM:
    pass: d96a j2ef
  FF:
    pass: 164z b29t dydw fhhl knuk na19 ws7c
  FNT:
    pass: truk
  FOCUS.IN:
    pass: 1qol 6o00 a20w ga0q xtlr
  FOCUS.OUT:
    pass: 4znv 6rup rwy3 tp8b
  FS:
    pass: d96a
  GATM:
    pass: d96a j2ef
  GIGI.DUMP:
    pass: truk
  GIGI.KEYS:
    pass: truk vpq5
  GIGI.SETUP:
    pass: truk vpq5
  GRCM:
    pass: d96a
  GS:
    pass: d96a
  GSM:
    pass: truk
  GSS:
    pass: truk
  HEM:
    pass: bgvt d96a j2ef na19
  HISTORY:
    pass: 1iws bo2q ehho lsmc ryhb ww7a xoa7 zwi3 zzn2
  HISTORY.ALTERNATE:
    differs: goes-on-after-it keeps-nothing-from-it split
  HISTORY.DL:
    pass: 6b2c noh1 vpq5
  HISTORY.ED:
    pass: geky h6l0 vpq5
  HISTORY.KEPT:
    pass: 1i7p 7ni8 f25g i1f1 vpq5
  HISTORY.REGION:
    pass: 43b1 euxl l4o1 penr
  HISTORY.STYLES:
    pass: 0vcv pmr8 xtc9
  HISTORY.SU:
    pass: 3zou 4h35 cqrm penr vpq5
  HISTORY.WRAPS:
    unobservable: 0yls 9mid vpq5 zdt0
  HOP:
    pass: truk
  HP.LOCK:
    pass: 02zs 164z akah bnmg jasf kbjk na19 njex oklr vpq5 wi5z ws7c zrpi
  HP.LOWER-LEFT:
    pass: d96a kl9e
  HP.UNLOCK:
    pass: 362a g1gk njex
  HPA:
    pass: 05tu 0svr 192v 3qf4 3tbd 3zes 4r87 4yh4 5wq6 609a 7c7g 8dc6 8fhy 95vh 9mt0 9wip akps anp6 bxfm d758 d9ic dis4 dysu e4dn h6us hay7 idx6 j5vo jsxl ljor maja mf7q mqhy mzgm na19 nk8o nl2t nsfj oqxp rfjs snzh stn5 swds tkrm uhqa vpq5 y4ec y5vg
  HPR:
    pass: 1wmc 1y4j 47ox 4813 4ikk 4mkz 4ptg 5j57 6ag9 80sw 82qy 8n79 8rnq 8suy 9atm 9gew 9tpb amrn atoa c23f chod cm8x cn3x d758 dujy dy7g e4dn fc5u fgfk gaqi giq2 h3tn h7gm hay7 idx6 jii5 kk61 kxvf l8q8 lmj2 mf7q mguh mi3d n16c na19 nime nmmt o1ge oamz okg0 p67s pa1u pokr pt6z q66b qfiv qoc2 r0uq syii t3oo t3wg tmth tp08 tzqn u71u v259 v3pm vmar vn5r vpq5 w1k0 wb30 wfdq wy9a xiuv zisw
  HT:
    pass: 02zs 0a1o 1e1g 6787 6z0b 7k4k 8c95 a6jh akah b29t dydw fkrl h1mt h9wo iw0l jpit kbjk kdmy kfso nsqy o1jq v8a6 vdwq ykdf
    blocked: nkay
  HTS:
    pass: 02zs 8c95 8g1e akah fkrl gake gk9o jpit na19 njex nsqy vpq5
  HVP:
    pass: 05tu 0cfq 0svr 0x0u 134q 15fq 192v 1ck3 1rz0 1z58 20bj 3gp2 3qf4 3tbd 3zes 4f7d 4r87 5ccl 5foo 5wq6 609a 7c7g 7t7n 82fh 8dc6 8fhy 8kae 95vh 9mt0 9wip aeil akps anp6 b3pd bxfm d758 d9ic dis4 dyav dysu e4dn eo4g fa5t fm0q gbob h6us hay7 hdkb idx6 ihg2 iqx6 j5vo j9od jchk jsxl jx2o jybb k6ji ljor ls6n maja mf7q mqhy mzgm nk8o nl2t nsfj nsu2 oo9v oqxp p2i4 psfp q1h9 rdgr rfjs snzh stn5 swds t4vd t5ys tkrm uhqa um8w ux81 v3kc vn2m vpq5 wlyv xevj y4ec y5vg zbq5
  ICH:
    pass: 01d0 0884 0ccj 16ww 1e1g 1wmc 1y4j 2alj 3zxa 44ek 47ox 4813 4ikk 4lzm 4mkz 4oxk 4y47 5hjz 5j57 6ag9 6u62 7onl 80sw 82qy 8a7j 8c7w 8esc 8h2e 8n79 8p78 8rnq 8suy 9atm 9tpb a6jh alkl amrn asxm atoa b72e bj2k bn4v bwg9 c23f c32w chod cm8x cn3x d6la d758 ddny dujy dy7g e4dn efmd egr5 eqx6 esqs f1w8 fc5u fgfk fvii g3hg g5v2 gaqi gg4f giq2 gj8u h3tn h7gm h8yo h9wo hay7 hkre hpbb idx6 ijgj ijk6 jfww jhtn jii5 kdsx kk61 knpo kxvf kyvg l8q8 lgna lqqu mf7q mi3d n16c n4ge na19 nime nmmt noze ntun o1ge oamz okg0 p64t p67s pa1u pbkj pokr ptgi pu8w pugy q66b qfiv qoc2 r0uq r4ek ra9d rh48 rp92 s60k si0q sk7t sm21 swwa sx1w t2k7 t3oo t3wg t6n2 tj06 tmth tnmf tp08 tt0s tzqn u7s9 uvfc v259 v3pm vmar vn5r vpq5 w0ue w1k0 wb30 wfdq wl61 wy9a xa90 xch9 xifo xirm xiuv xobp xssm y5vg y793 yo9h z1la z3ja zisw
    blocked: nkay
  IL:
    pass: 0420 16ww 1e1g 1hs1 1wmc 1y4j 27fu 34gb 44ek 47ox 47pc 4813 4ehg 4ikk 4mkz 4oxk 4ptg 4qun 4r87 5j57 6ag9 6u62 7s05 80sw 82qy 8c7w 8esc 8p78 8rnq 8suy 9atm 9gew 9tpb 9zni a6jh amrn aoi5 atoa b3hv b72e beqy bj2k c23f c32w chod cm8x d6la d758 dcjx ddny dfu4 dujy dy7g e4dn efmd eqx6 eu8t f1w8 fc5u fgfk fv1b g3hg g5v2 gaqi gexs gg4f giq2 gj8u gr53 h3tn h7gm h8yo h9wo hay7 idx6 ijgj j6ig jii5 kk61 knpo kslf kxvf l4te l7ho l8q8 lgna lqqu m0cx mi3d n16c n4ge n7r6 na19 nime nmmt noze nvh4 o1ge oamz okg0 p67s pa1u pfe3 pokr pt6z pu8w q66b qeai qfiv qoc2 qw5o r0uq roeb rp92 s60k sdo4 si0q sx1w syii t2k7 t3oo t3ux t3wg tj06 tmth tokz tp08 tt0s txna tzqn uab2 ubh3 uesa v259 v3pm v8b4 vmar vpq5 w0ue w1k0 w9qm wb30 wfdq wun7 wy9a xa90 xch9 xirm xiuv y5vg yirf z3hk z3ja zisw zsqb
    blocked: nkay
  IND:
    pass: 02zs 164z 7k4k 8c95 akah b29t bkxk bnmg dydw fkrl heyv jpit kbjk kdmy knuk na19 nsqy o1jq o4hs tooe vdwq vpq5 wi5z ws7c zrpi
  INT:
    pass: truk
  IRM:
    pass: 02zs 0aas 1e1g 8ohu a6jh akah alkl bnmg fkrl g59g h9wo na19 rpm7 vpq5 ws7c zde3
    blocked: nkay
  JFY:
    pass: truk
  KAM:
    pass: 3qe3 6yl3 j54z o5nw ry7z
  KEY.8-BIT:
    pass: 2fw6 3yv4 8wr1 9hu4 jrmo mw0f p9km tzq3
  KEY.BACK-TAB:
    pass: myyq uam7
  KEY.BACKSPACE:
    pass: 2d1u acoc hfyd
  KEY.BACKSPACE.DECBKM:
    pass: 998i rwrk
  KEY.CTRL:
    pass: 2l2i 2oqm 2r6k 5llh 5rfp ax7x bwqr f5d4 j151 llow qp3y r9vd srh7 uih6 ys0l
  KEY.CURSOR:
    pass: 09qw 6kam djc5 dtdg fk7k o1l9 o4hs
  KEY.CURSOR.APPLICATION:
    pass: 2lv1 4bia encu f8l0 fw6h xkyg z5sa
  KEY.DELETE:
    pass: 3y7p 79qe 79z5 e2oi i9c4 ih5k jubw qvjy vbi9
  KEY.DELETE.DEL:
    pass: 1aoc ka4f mxqg xkyg yws2
  KEY.DOWN:
    pass: 0zg1 13ba 36b2 46wm 4qm8 dtdg encu gnb3 lvnn mkfk nm4p o4hs ottv s0jk t9m9 x4ga xjsk z5eq
  KEY.ECHO:
    pass: 51mk 6m5r azr6 fgsc
  KEY.EDITING:
    pass: 07jf 3sjr 6akm 8qgm i9c4 ohok p0uu sv3n
  KEY.END:
    pass: 2t36 5kfc ansk h1qh iddr o4hs oqwh typa v36e xxks yty0
  KEY.ESCAPE:
    pass: 7v30 mfji ooa4 qu6d revm
  KEY.F1-F4:
    pass: 00yr 1dr4 1xwv 63as 7jie 7rlw 8m3e 8xt3 9km2 9spk ayxr bq3g eocm epfe gblm gvqd htfg icpa iwu1 j00m k6vf l14a nvnl o4hs oigk oqj2 rm58 tn9w tyzl ulsk utv2 v9f4 vtkv wr9y ysdm
  KEY.F13-F20:
    pass: 1rac 1v7f 3lmx 3rj7 4ndw 4ral 5mql 6ur6 7ad5 7si1 7trj 8ew2 8lo5 8vvu 8y6p 9tmp 9uv7 awzi b1f7 b5xc bclh cls6 cnwh ddp5 ddx8 dw3k eo06 esx8 f75p fk85 fp9o g4mj gt1x h89d hfxh ijgf iu5l kkk3 kqhd lahp mlor mqcj nnfq o9bb org7 ospp qskv qttd reyw rlqz rvxo s1mc s4vi sbjn tw1d ucnb vlu0 vnyb w63v wo7u xo20 y77j zjmh zt3r zvlz
  KEY.F5-F12:
    pass: 01qc 09b7 1ki9 1spk 2afv 3qap 4264 4tni 4vlr 4wpm 5red 6wpf 709w 7g35 8qgm a5i4 blqq btt8 bvzv c9da cobq crtk cti1 dmue dr74 duxw eahy eump fett g1as gicr gp4u ho2r hw59 iq8i irnq j9d1 kp8v n28y n8o5 ntpc nwrg of1b oz62 p3cm put0 pwr9 skow sp1m ssre sux1 t5ky uq5a uv1q vodk vrve wdrz xajs xph8 xsz2 xuoj yevn yn0x yv3f z1cm ziel zp6o
  KEY.FUNCTION:
    pass: 3q4z 5ea9 l2wu
  KEY.HOME:
    pass: 2k9x 6jqk 7ky9 7ok2 aq0l c9fx ehvc hsox kc50 n0nt ns9m o4hs rzp7 t22q t44x ue5w uu2t zh2a
  KEY.INSERT:
    pass: 0vi3 3y7p ohok s8b5 ssga
  KEY.KEYPAD.APPLICATION:
    pass: 2ndu 5ium ib04 o4hs oaqy sw76 toq1
  KEY.KEYPAD.CURSOR:
    pass: 232b 3lix 4dv8 5zm9 63oq 74up 7e5j 7g8o 93dt dsf9 fup6 h1b9 qz59 r2jx rupr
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
    pass: 3tvy dns0 hwjj o4hs oaqy obv1 qgeu uo5x xxv9
  KEY.KEYPAD.PF:
    pass: 2jqz boz8 hrb9 snxe uo13
  KEY.KITTY.ALL:
    blocked: 13ch 36wh 6k4q 6pw5 6q5v 76dp 7abu 7tzb 9gii aoh4 av69 bv7o cjwd d0i7 ebmh ecca gq1z gruw hhzb ho37 j10c j6sx jr4v kbjq l6nr ljcc mgsn n49f ndrc oh8p phl3 qt3p rg0z tfix ufy0 uvb1 wchz xbhj xhfu xm0a y7g7 ysen zay9 zejo
  KEY.KITTY.ALTERNATE:
    blocked: 0ebi 1l5l 2n3q 31mq 3dhs 40aq 4gju 58zx 5u8h 6yom 789s 7abu 8fjn 8rso 98te 9gii asyl b7hw bsw6 btzv eso6 ewuy eyhk faht gfd2 i8pu k92r kjku l364 lgk8 lxl3 n681 o7hk qmnr s0sm tq70 ts93 ub5s werr xix8
  KEY.KITTY.CLASSES:
    blocked: 1453 2dx9 2ks1 32sk 3ozw 40yb 6il7 8ru8 97cb aqjk byp5 c1et dmze h62t iiu3 j7q0 llh9 mswn o9zs ov55 qev4 s51p shrv sjxj tvwq twgf vksl vxqe y4ot y7p1
  KEY.KITTY.DISAMBIGUATE:
    blocked: 2j4i 3i5y 4znq 5krv 6rfx 7abu 7rnz 7zns 88ih 9gii aurp i2rb ij2q jscf mzzo ngbo njzq rez0 s4fw u4je uwhj xxz5 zi8h zxly
    unobservable: z2mr
  KEY.KITTY.EVENTS:
    blocked: 27ux 2d23 30g9 40fy 692a 6k06 6rtp 7abu 8bi2 8tat 9ojo aisw aw0r bz5k cehm cyix dg00 e4q8 eh9i gtap haqy ii4p josd js1b jw3z krst ljjh lxb7 lxl3 nu9n oufz ps8b qe25 qm09 qpj4 r6wv sxhb tmzb vsdj wqy9 wsbp x5k7 zmyv znk1
  KEY.KITTY.KEYPAD:
    blocked: 2ryu 2z89 4g9v 4ujk 7abu 87c5 9gii bwj2 drrh efjc onrn rjrz t350 xk63
  KEY.KITTY.LOCKS:
    blocked: 02nd 0nc7 0z3d 1d1j 3dhs 5ja3 68so 7sns b819 bzqx e244 gq1z h5y3 hmfy jr7a mi33 nr5m nxsk o0sx o4i7 onbp q8ft r84f tfix tr6n uvb1 wonc
  KEY.KITTY.MODIFIER:
    blocked: 9gii duj4 qd6s
  KEY.KITTY.TEXT:
    blocked: 06jr 0dwq 0icm 0l9a 0xzu 0ywg 1aof 1f8g 1ryx 1tsq 27ri 3eql 3nfj 4394 484u 48r3 49rs 529y 56ti 62gr 69xm 71ve 7abu 7gqg 8j6r 8ni2 8nz3 8x9f 9dxg 9gii a3c5 axkx dd0f djbe e6gv eqxf ezmx fngs guep hf8r hhcp i7ia ifhq ig75 im7q j1l0 jqpa km98 kwm1 n5fm nkao nm2m nph0 o1yz p4ra pbvn pjtt pocd qupj rt48 saqt scbj tqkp tucj ub5s v2it vts5 vuiw x72a x8mu xncy yohz yvv3 yzp7 zdaz
  KEY.KITTY.TWO-FORMS:
    blocked: 2axd 5fn7 740x 7abu 9gii aurp f5io nt7n qz59 us4e
  KEY.LEFT:
    pass: 0jld 8dk2 9mua 9udx dt9k fk7k o1l9 o4hs pmxw wri4 x4a2
  KEY.LEGACY:
    pass: 4nee aqqe dhuy nng8 o75c pokw
  KEY.LINE-FEED:
    pass: 5llh
  KEY.LOCKED:
    pass: u26b uaai
  KEY.META:
    pass: 6pxn hza2 kf68 l96z m75f n11u os4s s6kd sab2 t0jw xn9r zj15
  KEY.MODIFY.CURSOR:
    pass: 1vbd 3221 4l2u 7akw b468 g3v8 m4ty p1pn qau4 uee4 v5zs vhxw xzj7
  KEY.MODIFY.FUNCTION:
    pass: 3isj oqsb pjbo qau4 rm2d ux2d vhxw
  KEY.MODIFY.META:
    pass: 7dvy 9lj0 cq5q ejlq f0wp iukf k85z lfiy n72y p179 w0fu
  KEY.MODIFY.NUMBERED:
    pass: d15f l1a4 mcfx xgtj
  KEY.NAMED:
    pass: 29a6 2jpu 6akm i6d1 iuxc llgz m0a6 mwgt p0uu u6jv
  KEY.NEW-LINE:
    pass: 7tju cgkp hzk2 xkyg
  KEY.OTHER.1:
    pass: 0k35 10ry 143k 1bst 92o9 9y4x a35i ctib g8dd gc2d hg9p hsfd k37e ktlb oewj p6tn r2fh sphh tdt5 tpd0 vyw8 wcax
  KEY.OTHER.2:
    pass: 17dx 1gv7 1qy8 3x6c 487a 4ng8 4znq 6cbf 6nlz 7pmg 7uq7 7v9q 92o9 a53g cjra gc68 i28o i4ow i74h iupo ktlb m3qz ml2a o76j p72j pwt2 q9g8 rm2d ubrs v3w8 wag9 xfj2 xrv2 xx39 y7g7 zwx6
  KEY.OTHER.3:
    pass: 92o9 ktlb xx39
  KEY.OTHER.CLASSES:
    pass: 0nt3 1npx 20qy 2abj 44bm 6fqv 7nq7 7rxp 9x7i ai69 b8d6 bz4n cbnr d6m0 dhpl dmlo e0mh frns gwt1 hge8 in6b kfda kfgi lwo0 m8iy p2ic p74p ss4b szzf vsye wuw4
  KEY.PAGE:
    pass: 07jf 3sjr 8xcn cs0x f94t fl63 gx5a k6zi nzz7
  KEY.PF:
    pass: i1m7 o4hs vwf2 wwr2
  KEY.RETURN:
    pass: 2r6k ajj6 bkjs fhhl fnvm i9mc
  KEY.RIGHT:
    pass: 1e4j 6rt5 a2sw djc5 fk7k g5cw h2t1 o4hs p857 uhu9 utwo
  KEY.SUN.CURSOR:
    pass: 2lv1
  KEY.SUN.FUNCTION:
    pass: 01qc 0mv1 0y1q 2nzp 2z5e 40a2 4o3e 61eq 6p72 dvrj hlt7 jmxv jy3k ln1k lz78 n0cw no58 p1gk qz59 tmwa uupp xkyg ykrd
  KEY.SUN.NAMED:
    pass: 2mdv 4ztd 6aig 8ksw 8kt3 8u9c a64g awvl b3jt cv5o g8i8 im9x iras ix7g s16z s2ec sxr7 xdmu z4fh
  KEY.TAB:
    pass: j151 uam7
  KEY.TEXT:
    pass: 3xnk 8qgm 905v 9g8o gbc1 he5a iccm ivww oz7w vdw5 wgup whlg
  KEY.UP:
    pass: 09qw 0uyw 1j3u 1jza 5im8 8j02 8zbm a78j ef6t fw6h hnji hnw6 i6gk la94 nvze o4hs o70y wiin x6pm
  KEY.USER:
    pass: 3jkl 3sc7 7jn2 ck12 cqa4 j9ln lv0f vfeu z9nk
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
    pass: 1kf8 3g0u 3zsy 5h4i 5ium 7i86 89sj 9jcu c6f4 d0yk fmou hl64 huel kad1 kfyz l4ol mg2o oaqy oh6c qia0 s47j stw6 svcl wlm0
  KEY.VT52.PF:
    pass: 1roy 3egy 5fkm 60k2 81oq meis nzh8 ofmg p0mw
  KITTY.GRAPHICS:
    unsupported: 1bkw 1e1g 6ie8 7tiv 9pf4 a6jh ciwe dnz0 dzvh f4i0 fgan h9wo jtrt k0c8 k4jg ky7d l7vb lmb0 na19 ofvz p755 qfr4 u768 udvp wk8a xdmd zanm
    blocked: hm84 nkay
  KITTY.GRAPHICS.DELETE:
    unsupported: 32j0 3izs 4yqs 5e4s 9twl bcaf c7t4 jbyq na19 ste7 ulqa vpq5 x2zr xh8e xjdi yrcl
  KITTY.GRAPHICS.LAYOUT:
    unsupported: 09bz 1p9h 5wct 65uu 6h9q 93nz 995n bbzy curw dndw f797 gwhw hp1r jhdq jtfv sk7k ulxp vpq5 w7l8 zedi
  KITTY.GRAPHICS.PLACEHOLDER:
    unsupported: ajpw b45y fgyn hc7d trsj ut6a vpq5 xyk1 y02l
  KITTY.GRAPHICS.PUT:
    unsupported: 2iab 2q9g 3ufj 8xc9 a17q a2yp cl0f g0fn gke0 lume m8s7 na19 qq1p v7q8 vpq5 xkt0 zyct
  KITTY.GRAPHICS.QUERY:
    unsupported: 1an9 4k5v 9mhv daty vpq5
  KITTY.GRAPHICS.SCREEN:
    unsupported: 62zn 8x4w bs3o dny7 jkrl qr3y r0ca rn4o shqs uc8z vcx4 vd3x vpq5 yzqv
  KITTY.POP:
    blocked: 4w0a 97y9 9gii a6k7 b9kk fgv0 g9me h7zk mszb na19 o86d z435
  KITTY.PUSH:
    blocked: 1dt8 29lm 3czd 58y8 grn8 i7f0 j9ln jzto pb63 v9dr
  KITTY.QUERY:
    unsupported: 1e1g 7abu 7bg9 9gii a6jh h9wo
    blocked: nkay
  KITTY.SET:
    blocked: 0re1 1ygk 3e8r 3yv2 c6w3 dw6t odlw vor9
  LF:
    pass: 02zs 164z 1e1g 7k4k 8c95 9bmo a6jh akah b29t bkxk bnmg dydw fhhl fkrl h9wo jpit kbjk kdmy knuk na19 nsqy o1jq rndy tooe vdwq w678 wi5z ws7c zrpi
    blocked: nkay
  LNM:
    pass: 4xdf f9pf na19 nald pzgm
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
    pass: 0qqd 4bjz 8prc f5ad no97
  MOUSE.DRAG:
    pass: 1tzk 5mxa 5swx 6o00 9mgz ajdb cl6n fqgh ixsf mw1w nsyg p02c pmjb rayj rjo0 s5gq u04a viye zokx
  MOUSE.EXTRA:
    pass: 2sa1 8w5i ajdb hiiu ipmr lcjk myjh ribh vuif
  MOUSE.HIGHLIGHT:
    pass: 0iby 0y1o 1yhu 31ys 3rs9 5swx 6ul4 ajdb al48 bvus fclo fh1y hu5d kqw6 nsyg ribh rjo0 seki x6e3 y3bq zlra zokx
  MOUSE.MODIFIERS:
    pass: 0cdj ajdb dnaq e8dk fg9g ls9r nsyg p2jb ribh rjo0
    skipped: pmjb
  MOUSE.MOTION:
    pass: 3okn 6o00 9zxv ajdb bxey ckxo dy24 kjec nsyg pmjb
  MOUSE.NORMAL:
    pass: 4qgz 6o00 6zat 8boa 8cbd 8nfk a4nx ajdb bjwq btl3 ftki ha82 ib1c ihzi ixsf liqd m9ts o76u q5u5 rd77 ribh risx rjo0 rqyu s5gq sa5c scgb t56y u89v ux7h zokx
  MOUSE.PIXELS:
    pass: 286e fnel ipmr ribh rjo0 zokx
  MOUSE.READLINE-DELETE:
    pass: 5swx 9yjp fk7k hg2f ih60 llmi rjo0 s2aq xd6k
  MOUSE.READLINE-MOVE:
    pass: 036v 5swx 7q7b a1o9 fk7k hrdj rjo0
  MOUSE.READLINE-PASTE:
    pass: 036v 5swx 7178 fk7k rjo0
  MOUSE.SCROLL:
    pass: 233n 8whg 9bft 9mh9 jna9 mqwe z0t2
  MOUSE.SGR:
    pass: 0jdh 1w3t ajdb bylv dnfj ffb0 ipmr jeel m94t mav8 mrx9 n7or ribh rjo0 vnnx wcbm y6ia ywlb zg8b
  MOUSE.TILT:
    pass: 3ywm 9ybu ajdb muw7 ribh u04a
  MOUSE.URXVT:
    pass: ajdb ipmr m94t nj5i rjo0 wcbm xsy4 y6mi zokx zxqn
  MOUSE.UTF8:
    pass: 51bu bmf1 d6vu wcbm wnb4
  MOUSE.WHEEL:
    pass: 0cdj 3588 3hbp 63re 77hx 9ecf ajdb dxvr k66c l60k nsyg pmjb qy3l ribh
  MOUSE.X10:
    pass: 419k 5317 5swx 6o00 ajdb c9mz g5k3 htyk ribh u04a ybjk
  MW:
    pass: truk
  NAK:
    pass: d96a
  NBH:
    pass: truk
  NEL:
    pass: 02zs 164z 7k4k 8c95 akah b29t bkxk bnmg dydw fkrl h2yd jpit kbjk kdmy na19 nsqy o1jq tooe vdwq vpq5 wi5z ws7c zrpi
  NUL:
    pass: d96a
  OSC.0:
    pass: 7qf8 bjgn n0yl vpq5 xg5z
  OSC.1:
    pass: 7qf8 n0yl uxbn vpq5
  OSC.10:
    pass: 5v9y 7qf8 9g7x g8wt oafu vn9i vpq5 z8a3
  OSC.10.QUERY:
    pass: 1e1g 58hq 7qf8 8g2u 9g7x a6jh bjgn h9wo vpq5
    blocked: nkay
  OSC.104:
    pass: 6lg0 7qf8 bd5t ez85 lb5l rwm0 vpq5 x6eq zszy
  OSC.105:
    pass: 7qf8 vpq5
    unsupported: rwm0 x6eq
  OSC.106:
    pass: 7qf8 vpq5
    unobservable: yce2
  OSC.11:
    pass: 5v9y 7qf8 vn9i vpq5 z8a3
  OSC.11.QUERY:
    pass: 1e1g 58hq 7qf8 8g2u a6jh bjgn h9wo vpq5
    blocked: nkay
  OSC.110:
    pass: 7qf8 rs1e vpq5 x6eq
  OSC.111:
    pass: 7qf8 vpq5 x6eq
  OSC.112:
    pass: 7qf8 vpq5 x6eq
  OSC.113:
    pass: 7qf8 vpq5 x6eq
  OSC.114:
    pass: 7qf8 vpq5 x6eq
  OSC.115:
    pass: 7qf8 vpq5 x6eq
  OSC.116:
    pass: 7qf8 vpq5 x6eq
  OSC.117:
    pass: 7qf8 vpq5 x6eq
  OSC.118:
    pass: 7qf8 vpq5 x6eq
  OSC.119:
    pass: 7qf8 vpq5 x6eq
  OSC.12:
    pass: 1e1g 5v9y 7qf8 a6jh h9wo vn9i vpq5 z8a3
    blocked: nkay
  OSC.12.QUERY:
    pass: 8g2u vpq5
  OSC.13:
    pass: 7qf8 vpq5 z8a3
  OSC.13.QUERY:
    pass: 8g2u vpq5
  OSC.133:
    pass: hiw0 p31h vpq5
    unobservable: 7qhd 8q3w
  OSC.1337:
    pass: 7qf8 vpq5
  OSC.1337.FILE:
    unsupported: 1p9h 2586 2jdc 35gh 4x1q aunm eox5 f797 fb02 hsmd jv9q na19 u9we vxhs y07o
  OSC.14:
    pass: 7qf8 vpq5 z8a3
  OSC.14.QUERY:
    pass: 8g2u vpq5
  OSC.15:
    pass: 7qf8 vpq5 z8a3
  OSC.15.QUERY:
    pass: 8g2u vpq5
  OSC.16:
    pass: 7qf8 vpq5 z8a3
  OSC.16.QUERY:
    pass: 8g2u vpq5
  OSC.17:
    pass: 7qf8 vpq5 z8a3
  OSC.17.QUERY:
    pass: 8g2u vpq5
  OSC.18:
    pass: 7qf8 vpq5 z8a3
  OSC.18.QUERY:
    pass: 8g2u vpq5
  OSC.19:
    pass: 7qf8 vpq5 z8a3
  OSC.19.QUERY:
    pass: 8g2u sw3a vpq5
  OSC.2:
    pass: 7qf8 aba6 ae29 bjgn i1f1 kg2f q351 vpq5 xg5z
  OSC.22:
    pass: 7qf8
    unobservable: cs3b
  OSC.3:
    pass: 7qf8 l9ry
  OSC.4:
    pass: 0jnc 18vp 38vl 3etv 5v9y 6med 7qf8 81r0 94gq f6ll ifva llc7 m704 vn9i vpq5 vts0 w1oy wvq1 yvqj
  OSC.4.QUERY:
    pass: 1i94 2wx8 3tyf 59zh 7qf8 a118 bjgn boxk himp imx7 m1sf mprv nw6h u9zx vpq5
  OSC.46:
    pass: 7qf8
  OSC.5:
    pass: 0ras 7qf8 8548 vpq5 zdfd
  OSC.5.QUERY:
    pass: 2wx8 4w4n 7qf8 d7v0 vpq5
  OSC.50:
    pass: 7qf8
  OSC.50.QUERY:
    pass: jqq4 rh0u vpq5
  OSC.51:
    pass: 7qf8 vpq5
  OSC.52:
    pass: 1q4s 22yb 2bg4 6u7u 7kb3 7qf8 oe0l
  OSC.52.QUERY:
    pass: 0ol1 11wy erox h6gk lj55
  OSC.6:
    pass: 7qf8 vpq5
    unobservable: yce2
  OSC.60:
    pass: 0n92 vpq5
  OSC.61:
    pass: 0n92 1taw 56h6 vpq5
  OSC.62:
    unsupported: 0n92 vpq5
  OSC.66:
    unsupported: 0uqk 1uc4 2iru 9qa5 bjgn jgzp ktk8 mlp2 mm5f q7ay r8c4 txdw vpq5 y9zp ygn2
  OSC.66.SCALE:
    unsupported: 28f2 4v7c 7l1f 8qoh oouf q7ay qibp vpq5 y07d
  OSC.7:
    pass: 7qf8 vpq5
    unobservable: 0kfm i1f1 vlk1
  OSC.777:
    pass: 7qf8
  OSC.8:
    unobservable: 2iti 5pzz 64gp 9wra bjgn c0v7 c51p c74y dor0 gz3z oy2e vpq5 xai6 y3e0 y83y zwab
  OSC.9:
    pass: 7qf8
    unobservable: 1uc4
  OSC.9.4:
    pass: 7qf8
    unobservable: 4t1y c7vp dorc g1ww khmw p5i8 q4qb qd8x rk1e u9kc unlk wtv1
  OSC.99:
    pass: 7qf8
    unobservable: 4qbu meja mwnm opqi sm52
  OSC.99.QUERY:
    unsupported: 62su vpq5
  OSC.SUN-ICON-FILE:
    pass: 7qf8
  OSC.SUN-ICON-LABEL:
    pass: 7qf8 n0yl vpq5
  OSC.SUN-TITLE:
    pass: 7qf8 vpq5 xg5z
  PAD:
    pass: truk
  PARSE.ABANDONED:
    pass: 1jkv 25fn 2ba0 3aiz 3vdu 405s 4py8 62ea 6dmo 6yh3 7twn 98u4 agdt aszt ge4s gxoq in8v jt4f mxj7 o3ko s404 slj6 t9gk tbu4 tesu ti6m urzf v5vl veyh vhse vpq5 w4b8
  PARSE.ABANDONED.COLON:
    pass: 30l3 3lzf 6bor abik aldg ps2z sbq9 tqer vpq5 ywg0
  PARSE.CONTROLS:
    pass: 08k4 50fx 5m7z ba6y dq2x mlon vpq5 wok1
  PARSE.MANY:
    pass: 2fn3 az65 b4k1 b8uc
  PARSE.NUMBERS:
    pass: 3cl3 cxb9 h0gu h1w8 l6hx l6r3 lwn4 pv0z vpq5
  PARSE.OSC-BEL:
    pass: 08hs btd3 vpq5
  PARSE.RESTART:
    pass: 2hud b7rd byb1 ldgk plxy vpq5
  PARSE.STATES:
    pass: 07di 07u5 0nd2 1loc 1s0m 1tid 1wyk 1xzh 1ydx 1ys7 2671 286o 3fov 3mi5 3oio 4k9b 4w22 5bet 5cew 5f24 5o5r 5z2m 63a4 687t 6dxh 6g44 7xhm 8zp6 95eq 9eqo a2xu ai07 akyx apov axwu b2s1 b641 b654 blof c9xr d02s dgym dp66 dqid e04b ei1q en8b eq5h f1vf f3xk f94r fbrd fodx fpxv fqnk fzwe g18g g3o7 g6qo gq0d gxtu gxy6 h2i7 hfws hu8a i5ll ikjt j28g j2am j3ph jo89 jqjq k5zv khi6 kwww l8x0 l9p5 la5t lcu4 lpfh luoj lwx5 mu0q mvfe n2zx n71n nnft o5es o7p8 oqkc ozju p24i png6 ptuv q8le qk4d r23l r48c rgfp ritd rme4 rqn2 shx8 sma3 t1cc t1pg tccj tfq2 u1n0 u6is u7bw ub1i ubfc unzs uqgl uvjf v1q6 v3ze v97p vacj vh97 vl3b vl7y vngu vpq5 vshx vtk3 vziu vzol vzzy w5gh w8ku wdk9 wvxx x673 xix4 xyvg z2yo z6sl z6vs z89f za9q zmqa znrb zrob zxwa
    differs: a-colon-spoils-a-sequence-that-has-no-sub-parameters bel-can-and-del-cut-a-character-short bel-cuts-a-character-short-inside-a-sequence del-cuts-a-character-short-after-the-esc-that-ends-a-string del-cuts-a-character-short-inside-a-sequence
  PARSE.UNKNOWN-CSI:
    pass: 2ddz 8jaq gefh j1o0 jcep js2w lrnn mn2f n9rh odko vpq5 y3qt yqq3
  PARSE.UNKNOWN-DCS:
    pass: 45gk d96a kl07 o0m2 riy0 vpq5
  PARSE.UNKNOWN-ESC:
    pass: 5ue3 i063 jcep lrnn vg7j vpq5 yqq3
  PARSE.UNKNOWN-OSC:
    pass: 1ga7 d96a kl07 riy0 vpq5
  PASTE.BRACKETED:
    pass: 1ljw 2gwt 2w91 5p7b 6o00 fbjo gnbr ihzi lwbv nofd ojk4 wjy9
  PASTE.NEWLINES:
    pass: 0v5d 2w91 e7nr f0fb lwbv
  PASTE.PLAIN:
    pass: 1ljw 2w91 5os3 5p7b 6hs8 ld0u lwbv okuq
  PASTE.QUOTED:
    pass: 2w91 7ad6 e3s2 lwbv npqs wy3h
  PFS:
    pass: truk
  PLD:
    pass: truk
  PLU:
    pass: truk
  PM:
    pass: 2pea 45gk d96a kl07 riy0 vpq5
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
    pass: aa4y dh83 qd74 vpq5
  REP:
    pass: 01d0 0884 16ww 1v2a 23ab 2q7u 3uv9 3zxa 44ek 4813 4ikk 5hjz 5j57 6ag9 6u62 6zpr 82qy 8oo5 8xaw amrn apst atoa b2r2 b72e bwg9 chod d758 ddny dy7g efmd eqx6 fc8e gmwl hay7 hkre jii5 kdsx knpo kyvg mfh7 mi3d n16c n4ge na19 nime o1ge okg0 pa1u pokr pu8w pzrl qoc2 rksx rny9 roqz s60k sk7t sx1w t3wg tmth v3pm vpq5 wy9a xiuv xr20 z1la
  RESIZE:
    pass: 45pv nge9 qboh uwj7 xg0v
  RESIZE.HEIGHT:
    pass: 6z6f fkkb w20s z2er
  RESIZE.REPORT:
    blocked: 7gl5 efr4 kvld
  RESIZE.SETTINGS:
    pass: 0cza 3bxk h8pe ie00 yhrh
  RI:
    pass: 02zs 164z 1e1g 7k4k 8c95 9emj a6jh akah b29t bnmg dydw fkrl h9wo jpit kbjk kdmy na19 npde nsqy o1jq oics tooe vdwq vls0 vpq5 wi5z ws7c z5nz z819 zrpi
    blocked: nkay
  RIS:
    pass: 02zs 0a1o 0rau 0v5d 108n 1qol 202y 22fu 29ud 2w91 3nte 58hq 5amn 6bw0 7p1r 8c95 9q5f af6h atr8 b29t bmkp bnmg br93 cb79 dsdr dydw ef6c f8nt fhhl fk7k fkrl ftr1 ftzu gsvu gwqu hewj hse6 hu3j i3h1 ipmr iths izco j3wg jd2l jpit k6vf k8y4 kmrk ktlb l405 l8oa lwbv mg92 mqqt mv00 ngp2 niji nqzf nw6h nx7h o0le oklr ooxn pxsd q84u q8pt rjo0 spgx tm89 tnmt tooe urbx uzn6 v9o3 vpq5 wcq1 wsx0 x67v xh2r zyh2 zzth
    fail: clears-the-alternate-screen
    differs: after/DECAUPSS
    blocked: 4k5v 6uvt 7abu 7dhj 9gii b78s efr4 i2dm nteq puxn rns8 sm68 sn1l x2v5
    unobservable: 090s 1zgo cr6e
  RM:
    pass: 48wg aaga utmy
  RS:
    pass: d96a
  S7C1T:
    pass: d96a na19 w4l4
  S8C1T:
    pass: 7d8k kcei xlz2
  SATM:
    pass: d96a j2ef
  SCORC:
    pass: 090s 1jk0 1mn5 2j9g 3nte 5amn 7p1r 9q5f br93 dsdr f8nt iosf k8y4 kmrk na19 nx7h q3mj q84u spgx urbx zaee
    blocked: sm68 x2v5
    unobservable: cr6e
  SCOSC:
    pass: 02zs 164z 4d1c akah b29t bnmg cnju dydw fkrl kbjk l661 na19 njex nsqy ps09 s292 tooe vpq5 wi5z ws7c x2n7 zrpi
  SCS.0:
    pass: 24it 7ayi cup4 do15 sonh t6z1 u7g7 vnub
    unobservable: f70y
  SCS.1:
    pass: b6v5 d96a
  SCS.2:
    pass: b6v5 d96a
  SCS.4:
    pass: 2p8s 5e9t na19 q8pt xqzi
  SCS.5:
    pass: na19 q8pt xqzi
  SCS.6:
    pass: na19 q8pt xqzi
  SCS.7:
    pass: na19 q8pt xqzi
  SCS.9:
    pass: na19 ncm5 q8pt xqzi
  SCS.A:
    pass: uq2v
    fail: gives-the-pound-sign-a-cell-at-level-1
    unsupported: l5bp nwpq uqlj
  SCS.B:
    pass: gwqu kak4 rou6
  SCS.C:
    pass: 2p8s 5e9t na19 q8pt xqzi
  SCS.DEC-CYRILLIC:
    pass: d96a
  SCS.DEC-GREEK:
    pass: d96a
  SCS.DEC-HEBREW:
    pass: d96a
  SCS.DEC-TURKISH:
    pass: d96a iqx6 na19
  SCS.E:
    pass: 2p8s 5e9t na19 q8pt xqzi
  SCS.FRENCH-F:
    pass: na19 q8pt xqzi
  SCS.GRAVE:
    pass: na19 ncm5 q8pt xqzi
  SCS.GREEK:
    pass: d96a na19
  SCS.H:
    pass: 2p8s 5e9t na19 q8pt xqzi
  SCS.HEBREW:
    pass: d96a iqx6 na19
  SCS.ISO-CYRILLIC:
    pass: d96a
  SCS.ISO-GREEK:
    pass: d96a
  SCS.ISO-HEBREW:
    pass: d96a
  SCS.K:
    pass: 2p8s 5e9t na19 q8pt xqzi
  SCS.LATIN-1:
    unsupported: ncm5 nkuo q8pt rqhr
  SCS.LATIN-2:
    pass: d96a
  SCS.LATIN-5:
    pass: d96a
  SCS.PORTUGUESE:
    pass: 5e9t na19 ncm5 q8pt xqzi
  SCS.Q:
    pass: 2p8s 5e9t na19 q8pt xqzi
  SCS.R:
    pass: 2p8s 5e9t na19 q8pt xqzi
  SCS.RUSSIAN:
    pass: d96a na19
  SCS.SERBO-CROATIAN:
    pass: 863z d96a iqx6 na19
  SCS.SUPPLEMENTAL:
    unsupported: 4su8 rqhr ski0
  SCS.SUPPLEMENTAL-GRAPHICS:
    pass: q3ko
    unsupported: fr6p ncm5 rqhr
  SCS.SWISS:
    pass: 2p8s 5e9t na19 q8pt xqzi
  SCS.TECHNICAL:
    pass: 10vy 4mrx ejjo ncm5 x8jy
  SCS.TURKISH:
    pass: d96a iqx6 na19
  SCS.Y:
    pass: 2p8s 5e9t na19 q8pt xqzi
  SCS.Z:
    pass: 2p8s 5e9t na19 q8pt xqzi
  SD:
    pass: 0ccj 1fi7 1wmc 1y4j 27fu 34gb 47ox 4813 4ikk 4mkz 4oxk 4ptg 4r87 4y47 80sw 82qy 8c7w 8esc 8n79 8rnq 8suy 9atm 9gew 9tpb b3hv bj2k c23f chod cm8x cn3x d6la d758 dcjx dnj2 dujy dy7g e4dn eu8t f1w8 fc5u fgfk g3hg g5v2 gaqi gg4f giq2 gj8u h3tn h7gm h8yo hay7 idx6 kk61 krk3 kslf kxvf l4te l7ho l8q8 lgna mf7q n16c na19 nhbv nime nmmt noze oamz okg0 p67s pa1u pokr pt6z q66b qfiv r0uq roeb si0q syii t2k7 t3oo t3wg tj06 tp08 tt0s tzqn ubh3 v259 v8b4 vls0 vmar vn5r vpq5 w0ue w1k0 wb30 wfdq wy9a xa90 xch9 xiuv y5vg yirf z3ja zisw
  SD.CARET:
    pass: 27fu 4813 4ikk 4r87 82qy b3hv chod d758 dy7g hay7 krk3 l7ho n16c na19 nime okg0 pa1u pokr roeb t3wg vpq5 wy9a xiuv yirf
  SDS:
    pass: truk
  SEE:
    pass: 3ikt d96a j9ln wwj1
  SGCI:
    pass: truk
  SGR:
    pass: 1esb 1m09 dg9h e7j3 ejqs fc2r jt0d njlm o2of yfja
  SGR.0:
    pass: 02zs 1e1g 3nte 5amn 7p1r 9q5f a6jh arbl b29t br93 dsdr dupm f8nt h9wo kmrk or40 urbx vpq5 waiq
    blocked: nkay x2v5
    unobservable: cr6e
  SGR.1:
    pass: 02zs 0a1o 1e1g 8z06 a6jh b29t h9wo vpq5
    blocked: nkay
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
    pass: 8e0b dgcv na19 r84y xu4r
  SGR.22:
    pass: dard gbas iw96 szfi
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
    pass: 02zs 0a1o 1e1g a6jh b29t h9wo uvb8 vpq5
    blocked: nkay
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
    pass: 2gz3 6lwd 8i83 dlfs i8hu n5xx u692 u9lk wdz4
  SGR.38.2.COLON:
    pass: 5wmj 64mn 91gv cxel n1x7 n5xx rmad u9lk x1ed
  SGR.38.5:
    pass: 09hj 0k9d 11bo 1e1g 1val 3nny 3v8r 6z9g 8op1 91tf a6jh byhm cdn0 d758 h9wo im34 kb8y kyot lan1 lctp m50s megg mval nuat pnn7 rmad tutv v4hu vpq5 zl1a
    blocked: nkay
  SGR.38.5.COLON:
    pass: 5sba byhm cxel kb8y kyot n1x7 rmad tutv uz61
  SGR.38.COLON:
    pass: bjj0 hi5a x4pe
  SGR.39:
    pass: ka8z wxhf
  SGR.4:
    pass: 77vx na19 wfkd
  SGR.4.0:
    unsupported: iw96 pq14
  SGR.4.1:
    unsupported: rerr rmad
  SGR.4.2:
    unsupported: ephi rmad to86
  SGR.4.3:
    unsupported: 7igf evou mx8a rmad xb74
  SGR.4.4:
    unsupported: ig8f rmad
  SGR.4.5:
    unsupported: hs64 rmad
  SGR.40:
    pass: rpew
  SGR.41:
    pass: 02zs 0a1o 3uop b29t vpq5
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
    pass: 2gz3 6lwd 8i83 dlfs ev8k i8hu n5xx u692 u9lk wdz4
  SGR.48.2.COLON:
    pass: 5wmj 64mn 91gv n1x7 n5xx rmad u9lk x1ed
  SGR.48.5:
    pass: 09hj 0k9d 11bo 1e1g 1val 3nny 3v8r 8op1 a6jh byhm cdn0 d758 h9wo im34 kb8y lan1 lctp m50s megg mval pnn7 rmad tutv v4hu vpq5 zl1a
    blocked: nkay
  SGR.48.5.COLON:
    pass: 5sba byhm kb8y n1x7 rmad tutv uz61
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
    unobservable: lo9q n5xx u9lk
  SGR.58.2.COLON:
    unobservable: lo9q n5xx u9lk
  SGR.58.5:
    unobservable: kb8y lo9q u9sz
  SGR.58.5.COLON:
    unobservable: kb8y lo9q u9sz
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
    pass: 02zs 0a1o 1e1g 9zmt a6jh b29t h9wo n746 vpq5
    blocked: nkay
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
    unsupported: 2wls 352j 5ehw 6iwj azxk dh83 epex i1ka o2ji pfiz qd74 rkt4 slyn sn1l uz1t vpq5 yj0l zbm7 zdil zwty
  SIXEL.COLOUR:
    unsupported: 0isg 4dus bmow dlfs gsz7 in4g kbkx qrw7 robc tec3 vpq5 z28f
  SIXEL.CURSOR:
    unsupported: 2icz 940f bk9q es7s g0fn t3ey tg2a vj2n vpq5 ydeu
  SIXEL.RASTER:
    unsupported: 19vc 91kx a325 ejz1 jem6 n8r9 oq9p r1t3 tagz vpq5 xlep
  SIXEL.SCREEN:
    unsupported: 62zn 6snr 8hsr 94rd ag77 jkrl jtfv kzr7 q968 ry7z shqs uc8z vpq5 w4x1 yzqv
  SL:
    pass: 0884 16ww 1fi7 1wmc 1y4j 27fu 2alj 34gb 3adg 44ek 47ox 4813 4ikk 4lzm 4mkz 4oxk 4ptg 4r87 5j57 6ag9 788j 80sw 82qy 8a7j 8c7w 8esc 8h2e 8n79 8rnq 8suy 9atm 9flv 9gew 9tpb 9zni amrn atoa b3hv b72e c23f chod cm8x cn3x d6la d758 dcjx ddny dnj2 dujy dy7g e4dn eqx6 esqs eu8t f1w8 fc5u fgfk fvii g3hg g5v2 gaqi gg4f giq2 gj8u h3tn h7gm h8yo hay7 hpbb idx6 ijk6 jfww jhtn jii5 kk61 kslf kxvf l7ho l8q8 lgna mf7q mi3d n16c n4ge na19 nhbv nime nmmt noze ntun o1ge oamz okg0 p67s pa1u pbkj pokr pt6z pugy q66b qfiv qoc2 r0uq ra9d rh48 roeb s60k sk7t swwa sx1w syii t2k7 t3oo t3wg t9tk tmth tp08 tt0s txna tzqn u7s9 ubh3 uvfc v259 v3pm v8b4 vls0 vmar vn5r vpq5 w0ue w1k0 wb30 wfdq wl61 wy9a xa90 xifo xiuv xobp xssm y5vg y793 yirf yo9h z3ja zisw
  SM:
    pass: aaga utmy zwnp
  SO:
    pass: 1a0o m9x6 n94s
  SOH:
    pass: d96a
  SOS:
    pass: 2pea 45gk d96a kl07 riy0 vpq5
  SPA:
    pass: 02zs 0a1o 3z4f akah bt9f kydu l5bd r0op vpq5 vuoi
  SPI:
    pass: truk
  SR:
    pass: 0884 16ww 1fi7 1wmc 1y4j 27fu 2alj 34gb 3adg 44ek 47ox 4813 4ikk 4lzm 4mkz 4oxk 4ptg 4r87 5j57 6ag9 788j 80sw 82qy 8a7j 8c7w 8esc 8h2e 8n79 8rnq 8suy 9atm 9gew 9tpb 9zni amrn atn0 atoa b3hv b72e c23f chod cm8x cn3x d6la d758 dcjx ddny dnj2 dujy dy7g e4dn eqx6 esqs eu8t f1w8 fc5u fgfk fvii g3hg g5v2 gaqi gg4f giq2 gj8u h3tn h7gm h8yo hay7 hpbb idx6 ijk6 jfww jhtn jii5 kk61 kslf kxvf l7ho l8q8 lgna mf7q mi3d n16c n4ge na19 nhbv nime nmmt noze ntun o1ge oamz okg0 p67s pa1u pbkj pokr pt6z pugy q66b q7es qfiv qoc2 r0uq ra9d rh48 roeb s60k sk7t swwa sx1w syii t2k7 t3oo t3wg tmth tp08 tt0s txna tzqn u7s9 ubh3 uvfc v259 v3pm v8b4 vls0 vmar vn5r vpq5 w0ue w1k0 wb30 wfdq wl61 wy9a xa90 xifo xiuv xobp xssm y5vg y793 yirf yo9h z3ja zisw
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
    pass: 0ccj 1e1g 1fi7 1wmc 1y4j 27fu 2x6s 34gb 47ox 4813 4ikk 4mkz 4oxk 4ptg 4r87 4y47 80sw 82qy 8c7w 8esc 8n79 8rnq 8suy 9atm 9gew 9tpb a6jh b3hv bj2k c23f chod cm8x cn3x d6la d758 dcjx dnj2 dujy dy7g e4dn eu8t f1w8 fc5u fgfk g3hg g5v2 gaqi gg4f giq2 gj8u h2u5 h3tn h7gm h8yo h9wo hay7 idx6 kk61 kslf kxvf l4te l7ho l8q8 lgna mf7q n16c na19 nhbv nime nmmt noze oamz okg0 p67s pa1u pokr pt6z q66b qfiv r0uq roeb si0q syii t2k7 t3oo t3wg tj06 tp08 tt0s tzqn ubh3 v259 v8b4 vls0 vmar vn5r vpq5 w0ue w1k0 wb30 wfdq wy9a xa90 xch9 xiuv y5vg yirf z3ja zisw
    blocked: nkay
  SUB:
    pass: 1n2b 3qe3 630r h72l pauk v89w
  SYN:
    pass: d96a
  TBC:
    pass: 7l3c ag6z d758 dofc enmv hay7 hbyu j9gc na19 ok1i sm9u uzs2 vpq5 wg48
  TBC.3:
    pass: 0zwk 6fvr
  TEXT:
    pass: blsl h7ho qgw3 rzx3 vpq5 ykc6
  TEXT.CLUSTER:
    pass: 04qj 0can 0f8j 1a1n 24v0 2840 2oc4 2zx4 39oo 4a6d 5j0f 5l8c 6ero 76ls 76ol 8r8f 9yr8 aoex az8f cao6 cjk9 cq2m d8xi e3th edf7 fdmv fzwk h444 iad5 itgh jn7i jw7r kg6p khck l0ad m0u0 m4sz mhr5 nwqy pf2b phuv pvkt qfek qhu4 qk5n sfit t1ml t787 u03q vpq5 x5lh xfvw xiyo xmqp xsyi z69e zzwv
    blocked: puxn
    unobservable: 1si1 a4p9 bb0f c9sm chji lvl1 p3tx q552 qan4 t716
  TEXT.CLUSTER.2027:
    pass: na19
    blocked: 04qj 0can 0f8j 1a1n 1e1g 1si1 24v0 2840 2oc4 2zx4 39oo 4a6d 5j0f 5l8c 6ero 76ls 76ol 8r8f 9yr8 a4p9 a6jh aoex az8f bb0f bgcy blvo c9sm cao6 chji cjk9 cq2m d8xi dz9f e3th edf7 fdmv fzwk h444 h9wo iad5 itgh jn7i jw7r kg6p khck l0ad lvl1 m0u0 m4sz mhr5 nkay nwqy p3tx pf2b phuv q552 q9ic qan4 qfek qhu4 qk5n sfit t1ml t716 t787 u03q vpq5 w4zd x5lh xfvw xiyo xmqp xsyi zzwv
  TEXT.COMBINING:
    pass: 0sbo 1e0t 2ree 6y03 8qny ehxo jqck kgj0 lrg8 vpq5 vuat wbzq whjh zeu9
    differs: takes-no-cell-on-an-inserted-row
  TEXT.EMOJI:
    pass: 1tiw 3cpp 46g3 4q12 cy9s gq19 j7ih nq3w o4dt pr7k vpq5 yjjg
    differs: leaves-the-one-before-it-when-it-has-no-room
    unobservable: uw3c
  TEXT.MALFORMED:
    pass: 5iru bvv7 icdw lco0 qfiy qguc vpq5
    differs: a-stray-byte-is-not-a-c1-control an-overlong-escape-shows-as-a-replacement each-stray-continuation-byte-shows-as-one
  TEXT.UTF8:
    pass: 0qrh 1i84 5xy8 9ep8 b0b9 d1fx f2jl fgxi gg2m h3n9 mwwe r8eh sz8f t2vx vpq5 w1hr y2lf zg4g
    fail: takes-the-width-of-the-row-that-it-wraps-to
    differs: is-decoded-whatever-set-is-in-g2
  TEXT.WIDE:
    pass: 02cu 0ux4 1tiw 358v 3cpp 46g3 7pgp 7x19 86t8 a7xw ck8g e959 eq73 ndjf nfpi oo8h r6v2 szvu t7zq usar v83f vpq5 x973 xe8e zxmn
    differs: leaves-no-rendition-when-the-last-column-is-overwritten
  TMUX.PASSTHROUGH:
    unobservable: n37u vpq5
  TSM:
    pass: d96a j2ef mkmg na19 x0zf
  TSS:
    pass: truk
  TTM:
    pass: d96a j2ef
  US:
    pass: d96a
  VEM:
    pass: bgvt d96a j2ef na19
  VPA:
    pass: 0cfq 0l0z 0x0u 1ck3 1e1g 1rz0 1z58 20bj 4f7d 4r87 5ccl 5foo 82fh 8kae a6jh aeil b3pd d758 dyav e4dn eo4g fa5t fm0q fyip gbob h9wo hay7 hdkb idx6 ihg2 iqx6 j9od jchk jx2o k6ji ls6n mf7q na19 nsu2 psfp q1h9 qw0k rdgr svy3 t5ys um8w ux81 v3kc vn2m vpq5 wlyv xevj y5vg zbq5
    blocked: nkay
  VPR:
    pass: 0ccj 1fi7 27fu 4813 4ikk 4oxk 4r87 4y47 5j57 6ag9 6u62 82qy 8c7w 8n79 8p78 9atm amrn atoa b3hv bj2k bwg9 c23f c32w chod cn3x d758 dnj2 dy7g e4dn efmd fgfk g3hg g5v2 gg4f h7gm h8yo hay7 idx6 ijgj jii5 knpo knuk kxvf l7ho l8q8 lqqu mf7q mi3d n16c na19 nime noze o1ge oamz okg0 pa1u pokr pu8w pwwv ql4d qoc2 roeb rp92 si0q t2k7 t3wg tj06 tmth tt0s tzqn v259 v3pm vn5r vpq5 wfdq wy9a xa90 xch9 xirm xiuv y5vg yirf z1la z3ja zg1y
  VT:
    pass: 164z b29t dydw fhhl knuk na19 ws7c
  VT125.WAVEFORM:
    pass: truk vpq5
  VT52.ANSI:
    pass: 2odn esfc h3iq lggq ugqm urk6
  VT52.ASCII:
    pass: emxv
  VT52.CUB:
    pass: 02zs 164z akah dydw h3tk kbjk mmdz na19 nsqy vpq5 zrpi
  VT52.CUD:
    pass: 02zs 164z 8sby a1tv akah dydw kbjk na19 nsqy svcl vpq5 zrpi
  VT52.CUF:
    pass: 02zs 164z akah dydw kbjk ms8n na19 nsqy svcl vpq5 zrpi
  VT52.CUP:
    pass: 0cwd 4kd6 jnhm jybb na19 u6ft vpq5 wy2v
  VT52.CUU:
    pass: 02zs 164z akah dydw kbjk na19 nsqy pex6 svcl vpq5 w96z zrpi
  VT52.ED:
    pass: 02zs 164z akah dydw kbjk na19 nsqy qyqe vpq5 zrpi
  VT52.EL:
    pass: 02zs 164z 2oif akah dydw kbjk na19 nsqy vpq5 zrpi
  VT52.GRAPHICS:
    pass: 7omv lg8y mgfo
  VT52.HOME:
    pass: 02zs 164z 1n28 akah dydw kbjk nsqy vpq5 zrpi
  VT52.IDENTIFY:
    pass: 5s4a
  VT52.KEYPAD:
    pass: d96a vodk vuzg
  VT52.NUMERIC:
    pass: d96a vodk vuzg
  VT52.RI:
    pass: 02zs 164z akah dydw kbjk kfbm nsqy pex6 vpq5 zrpi
  VTS:
    pass: d96a na19
  XTCHECKSUM:
    pass: 0zm3 3x1v 6jts 6l7m 6xoq bbhu d96a dj7z f8oz fs68 g4zn gxv0 hf00 hlfb lxnq na19 nuzq ovb2 uq0q v4k3 vpq5 vqai wr4e ys82 zfgx
  XTFMTKEYS:
    pass: 23fl b32z yq4c
    differs: resets-all-options-without-parameters
  XTGETTCAP:
    pass: 1e1g 2ew6 6005 6dgn 6qf0 a6jh f0fs fdke h9wo jjy3 ond8 vpq5
    blocked: nkay
  XTGETTCAP.EXTENSIONS:
    unsupported: 1e1g 6y6l 8itu 8u7v a6jh h9wo hi1e lb23 vpq5 wztu zg88
    blocked: nkay
  XTGETXRES:
    pass: 6005 ance i4z6 ond8 vpq5 wox4
  XTHIMOUSE:
    pass: 4rde a1tv na19 pv6h wkaf
  XTMODKEYS:
    pass: 8r8d eg11 ktlb lner o2jj tkht u45o v7ed w374 w6x5 yls3
    fail: resets-all-options-without-parameters
    differs: resets-the-other-options-too-without-parameters
  XTMODKEYS.DISABLE:
    pass: 3qe3 ox4s vpqs
    unobservable: ebgn
  XTMODKEYS.MASK:
    pass: 6gb9 8r8d j9ln mhhh u45o
  XTPOPCOLORS:
    pass: 2vox 4w4n 6ty4 7qf8 nw6h tvj8 uocz zl70
  XTPOPSGR:
    pass: 5umc 6xjo d96a j88c njex r7o4 wzc0
  XTPOPSGR.ALIAS:
    pass: ifc5 spvn
  XTPUSHCOLORS:
    pass: 7qf8 j7tq vaw7 xaan
  XTPUSHSGR:
    pass: 0n12 0n9c 5jdb 63jz 99kp b6fh b88z c80w cz5d d578 f8nt h9rh j7y6 lnnr npyy q0ai s5dn v2cd vlom vmxa w7lz xddq y7mt y8pn yitx
    unobservable: hhfi xnmr
  XTPUSHSGR.ALIAS:
    pass: 4cy5 643m b6fh b88z c80w f8nt h9rh s5dn vlom w7lz y8pn
  XTQFMTKEYS:
    unsupported: 7i4r 92o9 cvro
  XTQMODKEYS:
    pass: 1e1g 8r8d a6jh cvro fp4n h9wo i3h1 k6vf k8kr na19 o970 s3ta w4m4
    blocked: nkay
  XTREPORTCOLORS:
    pass: 39q4 aust p48m u2pe
  XTREPORTSGR:
    pass: 148q 2epv 2lgn 36py 3ojn 3x1v 4im7 5w77 6ojv 6u87 73xs 7rt5 7xlk 97ds 99cd 9bho a50m akm3 b4yr b8h0 ba0i bbhu bh4z bihq c0uv ctl6 cwt1 e2dj eb18 eqdg esmf f3tb gd49 gt62 h52f hbuh hrdl ilho iwya jlu9 k5n4 l6ij lkpm m4xf nt6d nv5f nwcr o76v oqrb p8mq pjsp polp q2m4 q6bi q8vu q9p9 qxne rjk9 s5lr sgnj si49 sjh0 u1nt vazd vpq5 w9oz xqfa xxzj yh7k z8hv
    differs: takes-a-top-and-left-of-0-as-the-margins-in-origin-mode
    unobservable: vjj5
  XTRESTORE:
    pass: 0m4z 213o 278f 2c79 50rw 7dmh 8do4 ass0 e1f5 e4ui fazm fb8h lo07 o2hd p3pe pau1 pqqv psxc sc87 steh w2so w65a yxze
    fail: restores-the-keypad-with-the-cursor-keys restores-the-mouse-encoding-with-the-cursor-keys
  XTRMTITLE:
    pass: 290t 7qf8 a344 dw3x pdez zcsn
  XTSAVE:
    pass: 1s3z 3qe3 sso9 z4d5
  XTSETTCAP:
    pass: 347x
  XTSHIFTESCAPE:
    pass: 1s3z 3qe3
    unobservable: hl4d wj45
  XTSMGRAPHICS:
    pass: 9fge a1tv d8gs gqwb kops q9j4
    blocked: yxg2
  XTSMGRAPHICS.SET:
    pass: 1dy4 32ji xt5v
    unsupported: 1xbo 20wg du9t
  XTSMPOINTER:
    pass: 3qe3
    unobservable: 586p 657k
  XTSMTITLE:
    pass: 28ck 2twd 7qf8 9eq8 dw3x hkhm nrqe s24n
  XTTITLEPOS:
    pass: 39q4 o9o5
  XTVERSION:
    pass: 1e1g a6jh h9wo nuzq nvci rh0u
    blocked: nkay
  XTWINOPS.1:
    pass: 7qf8
    unobservable: yxay
  XTWINOPS.10:
    pass: k9ri
    unsupported: zft3
    unobservable: 45sn
  XTWINOPS.11:
    pass: 27ei dgyn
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
    pass: 1e1g 77xh 7qf8 a6jh h9wo j54i y93b
    blocked: nkay
  XTWINOPS.19:
    pass: xbp5
  XTWINOPS.2:
    pass: 7qf8
    unobservable: 7tqs
  XTWINOPS.20:
    pass: cb79 js3d juy4 pt5r s4b3
  XTWINOPS.21:
    pass: cb79 js3d juy4 lv2t pt5r s4b3 ztf4
  XTWINOPS.22:
    pass: 41yw 7qf8 7zkg ad07 ep9v mjff rz06 sf57 u8oq
  XTWINOPS.22.SLOT:
    pass: 3qe3 pk2u ps82 w1ll
  XTWINOPS.23:
    pass: 3agh 3ybc 6ty4 7qf8 94wj cb79 foo1 xm4a zl70
  XTWINOPS.23.SLOT:
    pass: enq5
  XTWINOPS.3:
    pass: 7qf8 7wyf 9csd 9e0e ovdt
  XTWINOPS.4:
    pass: 7i9n dc34 kbmj sm9w t25l
  XTWINOPS.5:
    pass: 7qf8
  XTWINOPS.6:
    pass: 7qf8
  XTWINOPS.7:
    pass: 7qf8
  XTWINOPS.8:
    pass: 134q 15fq 2ad5 3we4 5doy 70st 7mj0 9mfc 9to4 apgh bwk6 d758 e4dn ftf0 kk5y lzi6 m29i mvf6 oo9v qcjs rn03 tnmt ul2m vd7b w0ut xdrj y5vg z3sp
  XTWINOPS.9:
    pass: pkm6 uijx
    unsupported: 6zpk c1m2
    unobservable: anh5
  ZDM:
    pass: d96a
...
