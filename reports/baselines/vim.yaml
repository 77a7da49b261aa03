# Written by `vtproof check --update-baseline`. A case with a finding is named; any other is
# four characters made from its name.
format: 2
revision: 8
target: vim
version: VIM - Vi IMproved 9.2 (2026 Feb 14, compiled Mar 18 2026 22:18:54)
profile: xterm
intermittent:
  fail:
  - DECSET.1047
  - KITTY.SET
  differs:
  - DCH
  - DECDC
  - ECH
  - ED
  - KITTY.SET
  - REFLOW
  - TEXT.CLUSTER
  - TEXT.WIDE
entries:
  ACK:
    pass: d96a
  ANNOUNCE.1:
    pass: d96a na19
    unsupported: atr8 ba3l s91r
    blocked: 5ipv krgh x9ox
  ANNOUNCE.2:
    pass: d96a na19
    unsupported: atr8 ba3l s91r
    blocked: 5ipv krgh
  ANNOUNCE.3:
    pass: d96a e53i na19
    unsupported: atr8 ba3l
    blocked: 5ipv
  ANNOUNCE.SHIFTS:
    pass: truk
  APC:
    pass: 2pea d96a kl07 vpq5
    differs: does-not-end-at-bel swallows-format-effectors
  BDSM:
    pass: d96a
  BEL:
    pass: d96a na19
    unobservable: unai
  BPH:
    pass: truk
  BS:
    pass: 02zs 1e1g 6z0b 8c95 a6jh akah b29t dydw fkrl h3tk h9wo jpit kbjk kdmy mmdz na19 nsqy o1jq vdwq
    fail: on-left-margin
    blocked: nkay
  C0-SET:
    pass: truk
  C1-SET:
    pass: truk
  CAN:
    pass: 1n2b 3qe3 630r pauk v89w
  CBT:
    pass: 1y4j 3adg 47ox 4ikk 4mkz 4ptg 5j57 5kgy 788j 80sw 82qy 8suy 9gew 9tpb amrn atoa c23f chod cm8x d758 dujy dy7g e4dn fc5u fgfk giq2 h3tn h7gm hay7 idx6 jii5 js26 kk61 kxvf l8q8 mi3d mmdz n16c na19 nime nmmt o1ge oamz okg0 p67s pa1u pt6z q66b qfiv r0uq syii t3oo t3wg tmth tp08 v259 v3pm vdre vmar vpq5 wb30 wfdq wy9a xiuv zisw zq4e
    differs: middle/n=4294967297 wrap-pending/n=0 wrap-pending/n=1 wrap-pending/n=absent wrap-pending/n=last wrap-pending/n=past wrap-pending/usual
  CHA:
    pass: 05tu 0svr 192v 1e1g 3qf4 3tbd 3zes 4r87 4yh4 5wq6 609a 7c7g 8dc6 8fhy 95vh 9mt0 9wip a6jh akps anp6 bxfm d758 d9ic dis4 e4dn h6us h9wo hay7 j5vo jsxl maja mf7q mguh mqhy mzgm na19 nl2t nsfj oqxp rfjs snzh stn5 swds tkrm uhqa vpq5 y4ec y5vg
    differs: box-origin/column=last box-origin/column=past box-origin/usual counts-from-the-left-margin-in-origin-mode goes-to-the-top-margin-if-the-cursor-was-restored-above-it middle/column=4294967297
    blocked: nkay
  CHT:
    pass: 1y4j 47ox 4813 4ikk 4mkz 5j57 6ag9 82qy 8n79 8rnq amrn atoa c23f chod cm8x cn3x d758 dy7g e4dn fc5u fgfk h7gm hay7 idx6 jii5 kxvf l8q8 mf7q mi3d n16c nime nmmt o1ge oamz okg0 p67s pa1u qfiv qoc2 t3oo t3wg tmth tp08 tvaw tzqn u6ft v259 v3pm vmar vn5r vpq5 wb30 wfdq wy9a xiuv
    differs: inside-sides/n=past left-of-margins/n=past middle/n=4294967297 on-left-margin/n=past on-right-margin/n=0 on-right-margin/n=1 on-right-margin/n=absent on-right-margin/usual right-of-margins/n=0 right-of-margins/n=1 right-of-margins/n=absent right-of-margins/usual stops-at-the-right-margin
  CMD:
    pass: truk
  CNL:
    pass: 0420 0ccj 1fi7 1hs1 4813 4ikk 4oxk 4y47 5j57 6ag9 82qy 8n79 8p78 9atm amrn atoa beqy bj2k c23f c32w chod cn3x d758 dnj2 dy7g e4dn fgfk g3hg g5v2 gg4f h7gm h8yo hay7 idx6 ijgj jii5 ktbn kxvf l8q8 mf7q mi3d na19 nime noze o1ge oamz okg0 pa1u pfe3 qoc2 rp92 sdo4 si0q t3wg tj06 tmth tt0s tzqn v259 v3pm vn5r vpq5 wfdq wy9a xa90 xch9 xirm xiuv y5vg z3ja zg1y
    differs: above-margins/n=past inside-box/n=0 inside-box/n=1 inside-box/n=absent inside-box/n=last inside-box/n=past inside-box/usual inside-margins/n=past left-of-box-top/n=past middle/n=4294967297 middle/n=huge moves-to-the-left-margin on-bottom-margin/n=0 on-bottom-margin/n=1 on-bottom-margin/n=absent on-bottom-margin/usual on-top-margin/n=past right-of-box-bottom/n=0 right-of-box-bottom/n=1 right-of-box-bottom/n=absent right-of-box-bottom/usual
  CPL:
    pass: 1fi7 3adg 3m3n 4813 4ikk 4oxk 4y47 5j57 6u62 788j 82qy 8n79 amrn atoa bj2k bwg9 c23f chod cn3x d758 dnj2 dy7g e4dn efmd fgfk g3hg gg4f h7gm h8yo hay7 idx6 jii5 knpo kxvf l8q8 mf7q mi3d n16c na19 nime noze o1ge oamz okg0 pa1u pu8w si0q t3wg tj06 tj8y tmth v259 v3pm vn5r vpq5 wfdq wy9a xa90 xch9 xiuv y5vg z3ja
    differs: below-margins/n=past inside-box/n=0 inside-box/n=1 inside-box/n=absent inside-box/n=past inside-box/usual inside-margins/n=past left-of-box-top/n=0 left-of-box-top/n=1 left-of-box-top/n=absent left-of-box-top/usual middle/n=4294967297 moves-to-the-left-margin on-bottom-margin/n=past on-top-margin/n=0 on-top-margin/n=1 on-top-margin/n=absent on-top-margin/usual right-of-box-bottom/n=0 right-of-box-bottom/n=1 right-of-box-bottom/n=absent right-of-box-bottom/n=last right-of-box-bottom/n=past right-of-box-bottom/usual
    blocked: vls0
  CPR:
    pass: 02zs 06bq 164z 1e1g 4b62 a6jh akah b29t bnmg cf1f dydw h1mt h9wo kbjk na19 nsqy vpq5 vrk1 wi5z ws7c zrpi
    fail: box-origin counts-from-the-left-margin-in-origin-mode counts-from-the-top-margin-in-origin-mode origin reports-the-corner-of-the-margins-as-1-1-in-origin-mode
    blocked: nkay wgt5
  CPR.RECEIVED:
    pass: truk
  CR:
    pass: 02zs 1e1g 4i3b a6jh akah b29t dydw fkrl h9wo jpit kbjk kdmy ldmq na19 nsqy
    fail: inside-sides on-left-margin on-right-margin right-of-margins
    blocked: nkay
  CRM:
    pass: i25p j9ln na19
    unobservable: jnfy
  CUB:
    pass: 1e1g 1fi7 1y4j 3adg 4813 4ikk 4mkz 4ptg 5j57 788j 80sw 82qy 8n79 8rnq 9atm 9tpb a6jh amrn atoa c23f chod cn3x d758 dfaq dnj2 dy7g e4dn fc5u fgfk g0z4 gaqi giq2 h3tn h7gm h9wo hay7 idx6 jii5 kk61 kxvf l8q8 mf7q mi3d mmdz n16c na19 nime nmmt o1ge oamz okg0 p67s pa1u pt6z q66b r0uq ro9v rwkk t3oo t3wg tmth tp08 tzqn v259 v3pm vn5r vpq5 w1k0 wb30 wfdq wy9a xiuv zisw
    differs: inside-sides/n=past middle/n=4294967297 on-left-margin/n=0 on-left-margin/n=1 on-left-margin/n=absent on-left-margin/usual on-right-margin/n=past right-of-margins/n=past stops-at-the-left-margin
    blocked: 8cyv 8dyt bn4v hbxr nkay p64t pdi9 rc0q sm21 tnmf
  CUD:
    pass: 0420 0ccj 1e1g 1fi7 1hs1 27fu 4813 4ikk 4oxk 4r87 4y47 5j57 6ag9 82qy 8n79 8p78 9atm a6jh amrn atoa beqy bj2k c23f c32w chod cn3x d758 dnj2 dy7g e4dn fgfk g3hg g5v2 gg4f h7gm h8yo h9wo hay7 idx6 ijgj jii5 knuk kxvf l7ho l8q8 mf7q mi3d na19 nime noze o1ge oamz okg0 pa1u pfe3 qoc2 roeb rp92 rwkk sdo4 si0q t3wg tj06 tmth tt0s tzqn v259 v3pm vn5r vpq5 wfdq wy9a xa90 xch9 xirm xiuv y5vg yirf z3ja zg1y
    fail: above-margins/n=past inside-box/n=past inside-margins/n=past left-of-box-top/n=past on-bottom-margin/n=0 on-bottom-margin/n=1 on-bottom-margin/n=absent on-bottom-margin/usual on-top-margin/n=past right-of-box-bottom/n=0 right-of-box-bottom/n=1 right-of-box-bottom/n=absent right-of-box-bottom/usual stops-at-the-bottom-margin
    differs: middle/n=4294967297 middle/n=huge
    blocked: nkay
  CUF:
    pass: 1e1g 1wmc 1y4j 47ox 4813 4ikk 4mkz 5j57 6ag9 6z0b 80sw 82qy 8n79 8rnq 9atm 9gew a6jh amrn atoa c23f chod cm8x cn3x d758 dy7g e4dn fc5u fgfk h7gm h9wo hay7 idx6 ioha jii5 kk61 kxvf l8q8 mf7q mi3d na19 nime nmmt o1ge oamz okg0 p67s pa1u pt6z q66b qfiv qoc2 r0uq rwkk t3oo t3wg tmth tp08 tzqn u6ft u71u v259 v3pm vmar vn5r vpq5 w1k0 wb30 wfdq wy9a xiuv
    differs: inside-sides/n=past left-of-margins/n=past middle/n=4294967297 middle/n=huge on-left-margin/n=past on-right-margin/n=0 on-right-margin/n=1 on-right-margin/n=absent on-right-margin/usual stops-at-the-right-margin
    blocked: bn4v nkay p64t sm21 tnmf
  CUP:
    pass: 05tu 0cfq 0svr 0wov 0x0u 134q 15fq 192v 1ck3 1e1g 1rz0 1z58 20bj 3gp2 3qf4 3tbd 3zes 4f7d 4kd6 4r87 5ccl 5foo 5wq6 609a 6j58 6ljf 7c7g 7t7n 82fh 8dc6 8fhy 8kae 8vr5 95vh 9mt0 9wip a6jh aeil akps anp6 bxfm d758 d9ic dis4 dyav dysu e4dn eg6j eo4g fa5t fm0q gbob h6us h9wo hay7 hdkb idx6 ihg2 iqx6 j5vo j9od jchk jsxl jx2o jybb k6ji kg3s ljor ls6n maja mf7q mqhy mzgm nl2t nsfj nsu2 oo9v oqxp p2i4 psfp q1h9 rdgr rfjs rwkk snzh stn5 swds t4vd t5ys tkrm uhqa um8w ux81 v3kc vn2m vpq5 wlyv xevj y4ec y5vg zbq5
    differs: middle/column=4294967297 middle/line=4294967297
    blocked: nkay
  CUU:
    pass: 15qs 1e1g 1fi7 27fu 3adg 3m3n 47pc 4813 4ehg 4ikk 4oxk 4r87 4y47 5j57 6u62 788j 82qy 8n79 a6jh amrn atoa bj2k bwg9 c23f chod cn3x d758 dnj2 dy7g e4dn efmd fgfk g3hg gg4f h7gm h8yo h9wo hay7 idx6 jii5 knpo kxvf l7ho l8q8 mf7q mi3d n16c n7r6 na19 nime noze npde o1ge oamz okg0 pa1u pu8w qw5o rwkk si0q t3wg tj06 tmth v259 v3pm vn5r vpq5 wfdq wy9a xa90 xch9 xiuv y5vg yirf z3ja
    fail: below-margins/n=past inside-box/n=past inside-margins/n=past left-of-box-top/n=0 left-of-box-top/n=1 left-of-box-top/n=absent left-of-box-top/usual on-bottom-margin/n=past on-top-margin/n=0 on-top-margin/n=1 on-top-margin/n=absent on-top-margin/usual right-of-box-bottom/n=past stops-at-the-top-margin
    differs: middle/n=4294967297
    blocked: nkay vls0
  DA1:
    pass: 1e1g 7qf8 a6jh h9wo nvci o7vc xmwv
    blocked: nkay
  DA2:
    pass: 1e1g 9we9 a6jh h9wo xmwv
    differs: does-not-answer-an-echo-of-its-own-answer
    blocked: nkay
  DA3:
    unsupported: nvci w0o9 xmwv
  DC1:
    pass: d96a
  DC2:
    pass: d96a
  DC3:
    pass: d96a
  DC4:
    pass: d96a
  DCH:
    pass: 01d0 0884 16ww 1e1g 1wmc 1y4j 2alj 3zxa 44ek 47ox 4813 4ikk 4lzm 4mkz 4oxk 5hjz 5j57 6ag9 6u62 80sw 82qy 8a7j 8esc 8n79 8p78 8rnq 8suy 9atm 9tpb a6jh amrn atoa b72e bacw bwg9 c23f c32w chod cm8x cn3x d6la d758 ddny dujy dy7g e4dn efmd egr5 eqx6 esqs f1w8 fc5u fgfk g59g gaqi gg4f giq2 gj8u h3tn h7gm h9wo hay7 hkre hpbb idx6 ijgj ijk6 jfww jii5 kdsx kk61 knpo kxvf kyvg l8q8 lgna lqqu mf7q mi3d n16c n4ge na19 nime nmmt no4n noze ntun o1ge oamz okg0 p67s pa1u pbc4 pbkj ptgi pu8w q66b qfiv qoc2 r0uq ra9d rp92 rr8z s60k sd3z sk7t swwa sx1w t00c t2k7 t3oo t3wg tmth tp08 tt0s tzqn u7s9 uvfc v259 v3pm vmar vn5r vpq5 w0ue w1k0 wb30 wfdq wl61 wy9a xifo xirm xiuv xobp xssm y5vg y793 yo9h z1la zisw
    differs: above-margins/n=0 above-margins/n=1 above-margins/n=absent above-margins/n=last above-margins/n=past above-margins/usual before-wide/usual below-margins/n=0 below-margins/n=1 below-margins/n=absent below-margins/n=last below-margins/n=past below-margins/usual middle/n=4294967297 on-wide/n=0 on-wide/n=1 on-wide/n=absent within-wide/usual
    blocked: bn4v nkay p64t sm21 tnmf
  DCSM:
    pass: d96a
  DECALN:
    pass: 02zs 0a1o bnmg kh09 pxsd vpq5
    differs: after/DECSLRM after/DECSTBM after/SGR.1 after/SGR.2 after/SGR.3 after/SGR.4.1 after/SGR.5 after/SGR.7 after/SGR.8 after/SGR.9 box-origin coloured homes-the-cursor keeps-a-direct-colour-of-the-pen makes-the-last-row-single-width moves-the-margins-to-the-edges-of-the-screen origin
    blocked: mqqt vls0
    unobservable: 1zgo cr6e
  DECANM:
    pass: 5xk2 xdza
    unsupported: 3c60 3nte 4jhg 4re0 5amn 6ctl 9q5f br93 cl75 d468 dsdr e2om f6mo f8nt jjag sqmv twor u4yi u9xz v0zd vb3p x2v5 yw6b
    blocked: q84u
    unobservable: 7p1r cr6e kmrk urbx
  DECARM:
    pass: 3qe3
    unobservable: ry7z
  DECAUPSS:
    pass: 3qe3 na19 vpq5
    blocked: ddam mhn1 z8my
  DECAWM:
    pass: 02zs 0a1o 164z 1e1g a3ce a6jh akah bnmg dydw fkrl fq1t gtv8 h9wo kbjk n5r1 na19 nsqy s28a s4gz vpq5 wi5z ws7c xx4t zrpi
    differs: a-switch-to-a-cleared-alternate-screen-ends-a-pending-wrap box-origin right-of-box-bottom right-of-margins
    blocked: 01j8 7k4k 8c95 9wmv bxi2 jt18 kdmy nkay o1jq pdiw qilr
  DECBI:
    unsupported: 01j8 02zs 4zpa 7k4k 8c95 9wmv akah b29t ccux dydw eym1 fkrl h3tk ji21 jpit k4s4 kbjk kdmy kpej na19 nsqy o1jq pdiw pn00 qilr qssu tooe vdwq vpq5 wgt5 z6n7
  DECBKM:
    pass: 3qe3
    unobservable: 5nfv j54z o5nw ry7z
  DECCARA:
    unsupported: 0aik 0dau 0onq 0vc2 0vl3 134q 1d7g 1df0 1f1e 1qsd 1rfp 1wi3 27hk 2epv 2f76 2fqw 2lgn 2o7d 36py 36v3 3gti 3l8a 3wnb 452m 4fhn 4fqy 4w5z 5i6l 5ilx 5sln 5x8s 6duk 6ec1 6ojv 6ws9 73ai 73xs 7rt5 7swo 811y 84dt 8ac2 8ssw 8y5k 99mi 99vn 9e52 9jnl 9r82 9s2w axe4 az98 b4yr ba0i bbhu btdx cczw cfd5 cms6 ctl6 dldw e2dj ecr7 efft emej enk2 eobg eqdg ewyg fcxz ffh8 flx6 ftfl g1j1 g6sz gb9i ghlh gp97 gt62 h52f h5lz he1t hm1v hm4g hqvo hrdl i0w8 iezj ipqj ira3 iwqf iwya j6fq jeo2 k5n4 kd9a kfro kqu7 l3t5 l6sh lfaf lhwi lpt8 m6xx mqz4 mw6y mxlf n54g na19 ncsq nkjg nv5f nw7t ojpv oqrb ox20 p1dm p2qw pdwe polp q2m4 qko0 qq68 r3je r6zu rjf8 rsuq rw5o rwca sb8h sgnj sjh0 sno4 sywh t5jb thnd tlek tyel tzb2 uahp uly7 v0fh v0gq v3no vmu0 vo0x vpq5 vrzg w9qn wefe wkvc wsdr x1zw xfhn xmgd xnmw xoda xqfa y5vg y7df y94r ybhy ydzy yklk z48y z9an zb9o zeff zf6z zhnb zoop zruu
    unobservable: 5571 alcq bxt0 fdsk jvnx pn1j vffz xct1
  DECCAVT:
    pass: truk
  DECCIR:
    unsupported: 2lp0 3ggp 60ua 6d6y 71bz 7p1r 8j3v a2th b29t b7x7 bnmg br93 dydw h1mt jpit k8y4 o095 ps60 qw4r sxj3 vdmo wgt5
    blocked: 3tpm 57up jq4l m12w u9on ulop we8p
  DECCKM:
    pass: 3qe3 6yl3 na19 o5nw ry7z
  DECCOLM:
    pass: b07m jw8f llxo
    unobservable: 3t1o egb0 i8af jalj lgr6 ms8s ng42 o0ot
  DECCRA:
    unsupported: 0dau 0mgr 0y7s 1263 134q 179o 192v 1ck3 2epv 2lgn 2pcu 36py 3bna 3gti 3jz2 3tqq 3tsr 3ysc 452m 4f7d 4oml 5fno 5gos 5iak 5ilx 5pww 5x8s 6nuk 6ojv 6wm6 73ai 73xs 7bf1 7enj 7rt5 7v0r 85sy 8dt4 8fhy 8ksh 8ssw 99vn 9jnl 9mt0 9s2w af2s an6l anfe aocq apf4 as0w atol aui5 awbf b4yr b7js ba0i bbhu bmq7 bp1h brsa bszf btdx c7gi c8jd cgou cgyy ctl6 cw53 d3dz dkmk e2dj ek80 emej emqc eobg eqdg f2ut fef0 ffh8 ffin fhmv fim3 fm0q g1j1 gaza gfrf gptk gt62 h180 h52f haye hbal hdkb he1t hm4g hm6p hrdl i0w8 i4fg ic5s il86 iwn9 iwqf iwya jdit k5n4 kfro knac ktur la70 lhwi lpeo lzq3 melu mh8q mj1x mu8m mucc mw6y mxlf n54g na19 nkjg nvwp o3nh o672 ofas ohk9 ojpv oqrb oqxp ox20 p1dm pik0 pkb2 polp pueb pw87 q2m4 qko0 qyx1 r6zu rfjs rk8y roda rsmr rsuq rty5 rv9l s6ol sgnj sjh0 sozm spqm srxl t3oo t6yg tezm thnd ts2q u2b5 u9oy udc5 uhqx v0fh v7ic vj66 vpq5 vr7l vw2v w9qn wefe wlyv wthj x5x7 x9pv xat1 xh4h xmgd xoda xomi xqfa y5lc y5vg ydzy yklk yl4v ywrq yyor yzfx z19d z3dm z48y zb9o zeff zf6z zft9 zjk1 zk6c zmbv zqm1 zvlf
    blocked: gjnh
  DECDC:
    pass: 0420 0884 0ccj 16ww 1hs1 1wmc 1y4j 27fu 2alj 34gb 44ek 47ox 47pc 4813 4ehg 4ikk 4lzm 4mkz 4oxk 4qun 4r87 4y47 5j57 6ag9 6ii4 6u62 80sw 82qy 8a7j 8c7w 8esc 8n79 8p78 8rnq 8suy 9atm 9tpb amrn aoi5 atoa b3hv b72e beqy bj2k bwg9 c23f c32w chod cm8x cn3x d6la d758 dcjx ddny dfu4 dujy dy7g e4dn efmd eqx6 esqs eu8t f1w8 fc5u fgfk g0jf g3hg g5v2 gaqi gg4f giq2 gj8u h3tn h7gm h8yo hay7 hpbb idx6 ijgj ijk6 jfww jii5 kk61 knpo kslf kxvf l7ho l8q8 lgna lqqu m0cx mf7q mi3d n16c n4ge n7r6 na19 nime nmmt noze ntun nvh4 o1ge oamz okg0 p67s pa1u pbkj pfe3 ptgi pu8w q66b qeai qfiv qoc2 qw5o r0uq ra9d roeb rp92 s60k sdo4 si0q sk7t swwa sx1w t2k7 t3oo t3wg tj06 tmth tokz tp08 tt0s tzqn u7s9 uab2 ubh3 uesa uvfc v259 v3pm v8b4 vmar vn5r vpq5 w0ue w1k0 w8lz w9qm wb30 wfdq wl61 wy9a xa90 xch9 xifo xirm xiuv xobp xssm y5vg y793 yirf yo9h z1la z3ja zisw zsqb zstz
    differs: before-wide/usual middle/n=4294967297 on-wide/n=0 on-wide/n=1 on-wide/n=absent within-wide/usual
    blocked: bn4v p64t sm21 tnmf vls0
  DECDHL.BOTTOM:
    pass: 29ud dsjs p3dl vpq5
    fail: origin
    unobservable: 02zs avm8 kbjk zrpi
  DECDHL.TOP:
    pass: 29ud dsjs p3dl vpq5
    fail: origin
    unobservable: 02zs avm8 kbjk zrpi
  DECDSR.15:
    unsupported: u4zp
    blocked: ena5 ofaa
  DECDSR.25:
    unsupported: dm2p
    blocked: ena5 ofaa
  DECDSR.26:
    unsupported: q5u1
    blocked: ena5 i2rp ofaa ut9x
  DECDSR.5:
    pass: icm4
  DECDSR.53:
    unsupported: kztl
    blocked: vm8b we8p
  DECDSR.55:
    unsupported: kztl
    blocked: vm8b we8p
  DECDSR.56:
    unsupported: sscj
    blocked: vm8b we8p
  DECDSR.62:
    unsupported: hx62
    blocked: cm6h
  DECDSR.63:
    unsupported: 13ex c3ef
    blocked: cm6h
  DECDSR.75:
    unsupported: 8wun
    blocked: cm6h
  DECDSR.85:
    unsupported: oj32
    blocked: cm6h
  DECDSR.996:
    unsupported: 1e1g a6jh h9wo rygj
    blocked: nkay
  DECDWL:
    pass: 29ud 454d ddor dsjs i9l9 k3bm opqy p3dl v52z vpq5 zvm1
    fail: origin
    unobservable: 02zs avm8 kbjk tnv0 zrpi
  DECEFR:
    pass: 3qe3 lc8c na19
    unobservable: 75rx ncc3
  DECEKEM:
    pass: 3qe3
  DECELR:
    pass: 3qe3 lc8c
    unobservable: 9pg6
  DECERA:
    unsupported: 0dau 0mgr 0or3 0y7s 1263 134q 15ea 179o 2d9a 2epv 2lgn 36py 3gs9 3gti 3ysc 452m 4oml 4w48 4w5g 5fno 5gos 5ilx 5pqt 5pww 5x8s 6b9z 6ec1 6ojv 73ai 73xs 7jed 7kuj 7rt5 7v0r 85sy 8dt4 8ssw 98ul 99vn 9gr8 9jnl 9q97 9s2w a5mf a74w anfe aocq apf4 aut0 awbf b4yr b6fh b9za ba0i bbhu bmq7 brsa bszf btdx c7gi c8jd c9kh cgyy clya ctl6 d3dz d4zz dkmk e2dj e5ak ejeu emej eobg eqdg f8nt fahr ffh8 ffin fhmv g1j1 g2n7 gaza gbtg gptk grbh gt62 h180 h52f h9rh hao6 he1t hm4g hqco hrdl i0w8 il86 iwn9 iwqf iwya j31v j90j jdit k5n4 ka42 kfro kq0k la70 lgna lhwi melu mucc mw6y mxlf n54g n7ub na19 neeo nkjg o3nh ojpv ojsp oqrb oubs ox20 p1dm p8e3 pkb2 polp por3 q2m4 q7sr qko0 qmb1 qyx1 r6zu rk8y roda rsuq rv9l s5dn s6ol sgnj sjh0 srxl sx4d t3oo t6yg tezm thnd u2b5 ubeh udc5 v0fh v7ic v9mb vcbm vdbu vpq5 w7lz w9fx w9qn wefe x5ce x5x7 x9pv xh4h xjgo xmgd xoda xqfa y5vg y8pn y9mc ydzy yk13 yklk yyor yzfx z2p1 z48y zb9o zeff zf6z zk6c zvlf
  DECFI:
    unsupported: 01j8 02zs 1xhc 4eme 6rwu 7k4k 8c95 9wmv akah b29t dydw eym1 fkrl ji21 jpit k4s4 kbjk kdmy kpej ms8n na19 nsqy o1jq pdiw qilr qssu tooe vdwq vpq5 wgt5 z6n7
  DECFRA:
    unsupported: 0dau 0mgr 0nnp 0or3 0y7s 1263 134q 15ea 179o 1cts 22xd 26in 28vg 2b6h 2d9a 2epv 2lgn 36py 3gs9 3gti 3kew 3uxh 3ysc 452m 4oml 4w48 4w5g 4wwa 51v0 5fno 5gos 5ilx 5pqt 5pww 5x8s 61jb 6b9z 6ec1 6ljf 6ojv 72a6 73ai 73xs 7jed 7kuj 7rt5 7v0r 85sy 8dt4 8ssw 922i 98ul 99vn 9jnl 9q97 9s2w a5mf aifu anfe aocq apf4 aut0 awbf b4yr b6fh b9za ba0i bbhu bjb5 bmq7 brsa bszf btdx c7gi c8jd c9kh cgb2 cgyy ctl6 d3dz d4zz dkmk dpmd e2dj e5ak ejeu emej eobg eqdg f8nt fahr fbyq ffh8 ffin fhmv ftss g1j1 g2n7 gana gaza gbtg gptk gq9a grbh gt62 h180 h3ba h52f h9rh hao6 he1t hfup hm4g hqco hrdl i0w8 il86 iwn9 iwqf iwya j31v j90j jdit jnpj jw3l k5n4 ka42 kfro kq0k l6kh l6t8 l8xa la70 lgna lhwi m0t6 m9uf mc33 mctm melu mkgq mucc mw6y mxlf n1lp n54g n7ub na19 neeo nkjg nrkz o3nh ojpv ojsp oqjl oqrb ox20 p1dm pkb2 polp por3 q2c0 q2m4 q7sr qko0 qyx1 r6zu ri7x rk8y roda rsuq rv9l s5dn s6ol sgnj sjh0 sngv srxl sx4d t3oo t6yg tezm thnd tiho tsq7 u2b5 ubeh udc5 v0fh v7ic v9mb vcbm vgdw vpq5 w7lz w9fx w9qn wefe x5ce x5x7 x9pv xh4h xjgo xmgd xoda xqfa xtrd y5vg y8pn y9mc yb0l ydzy yk13 yklk ytum yvu5 yyor yzfx z2p1 z48y z7kd zb9o zeff zeg9 zf6z zk6c zvlf
    unobservable: b55w
  DECGEPM:
    pass: 3qe3
  DECGOFF:
    pass: truk
  DECGON:
    pass: truk
  DECHCP:
    pass: truk
  DECIC:
    pass: 0420 0884 0ccj 16ww 1hs1 1wmc 1y4j 27fu 2alj 34gb 44ek 47ox 47pc 4813 4ehg 4ikk 4lzm 4mkz 4oxk 4qun 4r87 4y47 5j57 6ag9 6u62 80sw 82qy 8a7j 8c7w 8esc 8h2e 8n79 8p78 8rnq 8suy 9atm 9tpb amrn aoi5 atoa b3hv b72e beqy bj2k bwg9 c23f c32w chod cm8x cn3x d6la d758 dcjx ddny dfu4 dujy dy7g e4dn efmd eqx6 eu8t f1w8 fc5u fgfk g3hg g5v2 gaqi gg4f giq2 gj8u h3tn h7gm h8yo hay7 hpbb idx6 ijgj ijk6 jfww jhtn jii5 kk61 knpo kslf kxvf l7ho l8q8 lgna lqqu ly15 m0cx mf7q mi3d n16c n4ge n7r6 na19 nime nmmt noze nvh4 o1ge oamz okg0 p67s pa1u pbkj pfe3 pu8w pugy q66b qeai qfiv qoc2 qw5o r0uq r4ek ra9d rh48 roeb rp92 rus1 s60k sdo4 si0q sk7t swwa sx1w t2k7 t3oo t3ux t3wg tj06 tmth tokz tp08 tt0s tugp tzqn u7s9 uab2 ubh3 uesa uvfc v259 v3pm v8b4 vmar vn5r vpq5 w0ue w1k0 w8lz w9qm wb30 wfdq wl61 wy9a xa90 xch9 xifo xirm xiuv xobp y5vg y793 yirf yo9h z1la z3ja zisw zsqb
    differs: middle/n=4294967297 within-wide/n=0 within-wide/n=1 within-wide/n=absent within-wide/usual
    blocked: bn4v p64t sm21 tnmf vls0
  DECID:
    unsupported: nub1
  DECINLM:
    pass: 3qe3
    blocked: j9ln
    unobservable: na19
  DECKEYS:
    pass: truk
  DECKPAM:
    pass: 3qe3
    unobservable: r1jk
  DECKPNM:
    pass: 3qe3
    unobservable: fdfb ymd4
  DECLL:
    pass: 3qe3
    unobservable: h92g j6dk quen
  DECLRMM:
    pass: 02zs 1e1g 64gp a6jh adla ag3r h9wo kdmy na19 ng42 vpq5
    fail: lets-the-margins-be-set
    blocked: 7k4k 8c95 9k6d 9wmv jpit nkay o1jq vdwq
    unobservable: r6ph vpdt
  DECLRP.BUTTON:
    unsupported: 4c9q 4eyk 5swx 75rx 7hoj aw9o bbff bcwn ezwf geto o1cr r7x9 rtn3 y7n7 zb6e
    blocked: rjo0
  DECLRP.FILTER:
    unsupported: 1fim 3dqp dsim jors p3xv qhxg r8ho row9
    blocked: kqqf
  DECLTM:
    pass: 3qe3
  DECMC:
    pass: undx
  DECMC.1:
    pass: 3qe3
    unobservable: g9si
  DECMC.10:
    pass: 3qe3
    unobservable: 20sb 6ksg
  DECMC.11:
    pass: 3qe3
    unobservable: yfcx
  DECMC.4:
    pass: 3qe3
    unobservable: 5ag4
  DECMC.5:
    pass: 3qe3
    unobservable: 5fxy m7gb yk69
  DECMC.AUTOPRINT:
    pass: 8dxu
    differs: cancels-a-pending-wrap-when-it-scrolls
    unobservable: 3o3z
  DECNKM:
    pass: 3qe3
    unobservable: 6yl3 na19 o5nw ry7z
  DECNRCM:
    pass: d96a np4r
    differs: once-reset-a-national-set-loads-as-ascii turns-the-upper-half-of-latin-1-into-the-british-set
    unsupported: aylx hj6a og76
    blocked: bk0i
    unobservable: c3nd na19 z133
  DECOM:
    pass: 01j8 02zs 164z 3q9y 5axv 7k4k 7pqj 8c95 9w1r 9wmv b29t bl4i bnmg fkrl i76g jpit kdmy na19 nyii o1jq oklr pdiw qilr rocn upfv vdwq vpq5 w8yo wi5z ws7c z6n7 zrpi
    differs: after/DECSTBM/accepts-a-region-of-the-last-two-rows
  DECPEX:
    pass: 3qe3
    unobservable: g3s0 o5nw ry7z wyz5
  DECPFF:
    pass: 3qe3
    unobservable: 2a8k g3s0 o5nw ry7z
  DECPRO:
    pass: truk
  DECRARA:
    unsupported: 0dau 0onq 134q 1d7g 1df0 1f1e 1rfp 2717 27hk 29nq 2epv 2f76 2fqw 2lgn 36py 36v3 3gti 3l8a 452m 5i6l 5ilx 5x8s 6ojv 6ws9 73ai 73xs 7rt5 7swo 84dt 8ac2 8ssw 99vn 9jnl 9s2w axe4 b4yr ba0i bbhu btdx cb9k cczw cfd5 ctl6 e2dj ecr7 emej enk2 eobg eqdg fcxz ffh8 g1j1 g6sz gb9i gbls ghlh gp97 gt62 h52f he1t hm4g hqvo hrdl i0w8 iezj ira3 iwqf iwya j6fq jeo2 k5n4 kd9a kfro l9gm lhwi lpt8 m6xx mqz4 mw6y mxlf n54g na19 nkjg ojpv oqrb ox20 p1dm p2qw polp q2m4 qko0 r6zu rsuq rwca sgnj sjh0 sno4 sywh t5jb thnd tlek tyel uahp v0fh vo0x vpq5 w9qn wefe xmgd xnmw xoda xqfa y5vg y7df ybhy ydzy yklk z48y zb9o zeff zf6z zhnb
    blocked: 0vl3 1wi3 3wnb 4fhn 4fqy 4w5z 5sln 9r82 cms6 dldw efft ewyg ftfl h5lz jvnx lfaf nw7t qq68 r3je rw5o uly7 vmu0 wsdr x1zw xfhn y94r zruu
    unobservable: 771y 9uvj alcq vffz xct1
  DECRC:
    pass: 3fao 3nte 5amn 6lay 9q5f b2se br93 dsdr f8nt i0u4 iosf kcc2 q3mj tmup x2v5
    differs: after/DECOM fresh goes-home-with-a-plain-pen-if-nothing-was-saved shifts-back-to-g0-when-nothing-was-saved stops-at-a-bottom-margin-that-has-moved-up-in-origin-mode stops-at-a-right-margin-that-has-moved-left-in-origin-mode
    blocked: 090s k8y4 nx7h q84u sm68 spgx
    unobservable: 7p1r cr6e kmrk urbx
  DECRQCRA:
    unsupported: 0uhg 134q 2epv 2eyb 2lgn 36py 3as3 3ecy 3sb4 452m 45fe 4a4l 50ox 5g8w 5ilx 5smr 5wba 6ejm 6hw5 6ojv 6ujx 73xs 75jn 7rt5 7thm 7xt7 8jz6 97ds 9s2w a50m a7o4 azrd b4yr ba0i bbhu ctl6 cwof d758 e2dj eiwg ejk0 el57 emej eobg eqdg eugl f73t ffh8 fh3p flq8 gt62 h1s3 h52f hay7 heho hh4h hm4g hrdl hse6 hyhw i07g i0w8 ic6g iwya j5vu jcu5 jtrl k0u7 k5n4 k9q9 kg3s kqg9 ku5s kyhf mqd9 msdy mxlf mz0z n54g n8l7 ndhs ngub nkjg ogwu oihk ojpv oo9v oqrb owrd p1dm pba3 phc4 polp pulr q2m4 r572 rfh4 rqjg s5lr sgnj si2p sjh0 t0mw tvbp un9q ut99 uuqf v0fh vjdq vk3d vlkz vpq5 w5ms w9qn wefe wvru x7xj xmgd xoda xqfa xuif y5vg yue8 z48y zeff zg3b
  DECRQDE:
    unsupported: huqc
    blocked: we8p
  DECRQLP:
    unsupported: 1803 39wm 3qe3 75rx cf1f gn9j l791 lc8c na19 u2j0 u9h4
  DECRQM:
    unsupported: 31aq 4xjb e14l kzjs na19 p43z q5q7
    blocked: ofaa
  DECRQM.PRIVATE:
    pass: 1e1g 1qt1 31aq a6jh am7f h9wo kzjs
    differs: answers-for-mode-65535-without-a-number
    blocked: nkay ofaa we8p
  DECRQPSR:
    pass: ksjq
  DECRQSS:
    pass: 6oc3 awb7 tvtq vpq5
  DECRQSS.DECSACE:
    unsupported: na19
    blocked: dmze fwb7 i2rp izco ofaa uchi vpq5
  DECRQSS.DECSCA:
    pass: 1x34 4l4t sxj3 vpq5
  DECRQSS.DECSCL:
    differs: after/S8C1T
    unsupported: dg4c vpq5
    blocked: 0h2o 60kh ena5 i2rp ofaa
  DECRQSS.DECSCPP:
    unsupported: f4vk vpq5
  DECRQSS.DECSCUSR:
    pass: 1e1g 202y 3m15 a1hv a6jh h9wo id0n rzqp vpq5 y597
    blocked: nkay
  DECRQSS.DECSLPP:
    unsupported: 0bqm 0fp1 7e91 vpq5
  DECRQSS.DECSLRM:
    pass: 6khn 8c95 giju vpq5
    blocked: i2rp ofaa
  DECRQSS.DECSNLS:
    unsupported: el7c vpq5
  DECRQSS.DECSTBM:
    pass: 02zs 44ly bnmg fkrl giju i76g oklr psxk vpq5 wmia wpnr
    differs: after/DECSTBM/accepts-a-region-of-the-last-two-rows
  DECRQSS.SGR:
    pass: 0jyy 1e1g 3m6l 48oz 4jt0 6mpa a6jh b0jr b6fh dtzf f8nt h9rh h9wo lehy n3ey p8uy pjsd pxhj s5dn szsd tb4y vpq5 w7lz y8pn
    differs: reports-bold-black-as-bright reports-indexed-and-direct-colours reports-the-last-indexed-and-the-last-bright-colour
    blocked: nkay
    unobservable: d578 t3n8
  DECRQSS.XTQFMTKEYS:
    unsupported: 92o9 cvro vpq5
  DECRQSS.XTQMODKEYS:
    unsupported: cvro i3h1 k6vf na19 vpq5 w4m4
  DECRQSS.XTSMTITLE:
    unsupported: 05tf amyc cb79 dzqo jvxc na19 vpq5
  DECRQUPSS:
    unsupported: sj5t
    blocked: we8p
  DECRSPS.1:
    unsupported: 22sp 9ia0 9qve 9tj9 e8sm fd8x iick ipwq j86k jq7x jtwa m9d9 npmu r58p rq39 s69w syfz vpq5
    blocked: 1ryp 4ii8 8p92 bvty dw8f gvj6 khdu mhn1 u8l0
  DECRSPS.2:
    unsupported: 6vkn i00p i1z9 k6c9 qtcj vpq5
    blocked: mhn1 qd84
    unobservable: thtk
  DECRST:
    pass: 48wg sf6x utmy z9mx
  DECSACE:
    blocked: 3r3x 4m7y 5h8c 7ni8 aof5 bpsj d758 edev g95s hay7 jviv mg6i na19 nkf8 tjkf tohz uly7 vpq5 w5yb z97m
  DECSASD:
    pass: lgso na19 q23j
    unobservable: d49p
  DECSC:
    pass: 02zs 164z 1e1g 4h0f 6t4i 7k4k 8c95 a6jh akah b29t bnmg dydw fkrl h9wo jpit kbjk kdmy l661 na19 njex nsqy o1jq ps09 tooe vdwq vpq5 wi5z ws7c x2n7 zrpi
    fail: saves-origin-mode saves-the-character-sets saves-which-set-is-invoked
    blocked: apll nkay
  DECSCA:
    pass: 0uvc 2vz0 41kf 4w5g 5hjz 62o3 6ipt b850 d758 hay7 jags kukk kz9r lz6b poqv pppd psas v21k vh62 vpq5 w9tf x358 xiaq yxfl
    differs: middle/kind=4294967297
    blocked: 19l1
  DECSCL:
    pass: 1yyr 5kw7 g3s0 ktlb lku0 ngp2
    unsupported: 04yk 202y 29ud 2lyo 3nte 5amn 6dzr 6w20 86q2 9q5f a2ax a7uq br93 cdch cggi dsd8 dsdr f8nt fk7k h6so ivg4 kk5y l8oa na19 nqzf oklr r09y spgx uvip v9o3 vpq5 x2v5 yzxx
    blocked: 134q 15fq 315e 3ccv 3gb1 4111 4lbs 4p40 4pxw 4res 5dgj 5hjz 625p 8j3v 8o90 952r 9v5j b4hi brul cney d5l6 d758 e4dn ef6c gw4x hay7 hcx3 hdhj hewj j3wg k6vf kba1 mu7d nw6h nx7h oo9v p27j pdhr puxn q84u s3fo v6wt vls0 warl wnlo y5vg ybv9 yhms
    unobservable: 7p1r cr6e i3h1 kmrk urbx
  DECSCLM:
    pass: c1fu
    unobservable: kuve na19 ng42
  DECSCNM:
    pass: 3qe3 5nfv na19 o5nw ry7z
    differs: is-reset-by-a-full-reset
  DECSCPP:
    unsupported: 3t1o 49iz 5is9 bjy9 jd7w kk5y pgon r0pa
    blocked: 7m56
  DECSCUSR:
    pass: 100z 2aft 3qe3 6z5p gcx1 glwd gpto hnba o2kd to28 vgpe vja5 zqml
    differs: gives-way-to-a-steady-block-on-a-soft-reset
  DECSCUSR.7:
    pass: 3qe3
    unsupported: zjzg
  DECSDM:
    pass: 3qe3 na19
    unsupported: j9ln xjpz y19g
    unobservable: j2ef
  DECSED:
    pass: 012u 09w8 0w26 1lyt 29xq 3elf 3itu 3pig 3s6v 4w1b 4w5g 54rn 5xzm 63iz 6ecr 75to 83rk 8u0h 9cs9 9j1p az0m bbg9 d758 daeu ddny e4dn ekuy emaf eq6c eqx6 eqxx f4l4 fvii hay7 hpbk hxr3 idx6 ig2c iiki iws7 j953 jhtn k2l5 k9jy kjbb klci kq6c kslf l28c lgna mivo mpka ms8p mxby na19 ndax o1ge oamr px7t q5vi qwdv ryyr t3oo t4x2 u7s9 uf0s un9e v3pm vjs4 vk83 vl8l vp4i vpq5 vpv3 wn52 x7vk xa90 xifo xrcn y5vg yx6l zhio
    differs: ends-protection-if-it-finds-nothing-to-spare-on-the-whole-screen middle/part=4294967296 on-wide/part=1 wrap-pending/part=1 wrap-pending/part=2 wrap-pending/part=absent wrap-pending/usual
    blocked: 6upk i32h l2hx z20n
  DECSED.3:
    pass: b0nr ehnj
  DECSEL:
    pass: 012u 09w8 29xq 3elf 3itu 3pig 3s6v 4w1b 4w5g 54rn 5xzm 6ecr 75to 83rk 8u0h 9cs9 9j1p az0m d758 daeu ddny e4dn ekuy eqx6 eqxx fvii hay7 ig2c iiki iws7 j953 jhtn k2l5 k9jy kjbb kq6c l28c l7ji lgna mivo mpka ms8p mxby na19 ndax o1ge oamr px7t q5vi qhva qwdv ryyr t3oo t4x2 u7s9 uf0s un9e v3pm vjs4 vk83 vpq5 vpv3 x7vk xa90 xifo xrcn yx6l zhio
    differs: middle/part=4294967296 on-wide/part=1 wrap-pending/part=1 wrap-pending/part=2 wrap-pending/part=absent wrap-pending/usual
    blocked: 2mld 6upk e6zq i32h jpwn l2hx t87i z20n
  DECSERA:
    unsupported: 02el 0dau 0onq 134q 13lc 15ea 1d7g 1df0 1rfp 1z9s 27hk 29xq 2epv 2f76 2fqw 2lgn 2u2m 36py 36v3 3gs9 3gti 452m 4w48 4w5g 5i6l 5ilx 5pqt 5x8s 64y1 6b9z 6ec1 6ojv 6ws9 73ai 73xs 7jed 7rt5 84dt 8ac2 8ssw 98ul 99vn 9jnl 9q97 9qje 9s2w aut0 axe4 b0mu b4yr b9za ba0i bbhu btdx c9kh cczw clya ctl6 d4zz d7bn e2dj ehhp emej eobg eqdg fcxz ffh8 g1j1 g2n7 g6sz g96z gb9i gp97 grbh gt62 h52f ha1h hao6 he1t hm4g hrdl hsum i0w8 ira3 iwqf iwya j2gf j31v j6fq jdy8 jeo2 jmbc jo7f jwdz k5n4 kd9a kfro lhwi lpt8 m6xx mqz4 mucc mw6y mxlf mywv n54g n7ub na19 neeo nkjg ojpv oqrb ox20 p1dm p40w polp q2m4 q7sr qko0 qphk r5l3 r6zu rsuq rwca sgnj sjh0 sno4 syg9 sywh szj0 t5jb tgld thnd v0fh v9mb vo0x vpq5 w9qn wefe xmgd xoda xqfa y5vg y7df y9mc ybhy ydzy yklk z2p1 z48y zb9o zeff zf6z
    blocked: 1ek8 1gh5 6upk 8u8k 9b7t ag0z bqk4 fdid fwom g7fz hgzj idie iffb nk70 qecu ruae t97l tew5 tur1 wcgj wft0 zy2w
  DECSET:
    pass: 4751 utmy zwnp
  DECSET.10:
    pass: 3qe3
  DECSET.1000:
    pass: 3qe3 j54z na19 o5nw ry7z
    differs: outlives-a-soft-reset
  DECSET.1001:
    pass: 3qe3 na19
    unobservable: 5nfv j54z o5nw ry7z
  DECSET.1002:
    pass: 3qe3 8arv j54z jekj na19 o5nw ry7z
    differs: outlives-a-soft-reset
  DECSET.1003:
    pass: 3qe3 j54z na19 o5nw ry7z
    differs: outlives-a-soft-reset
  DECSET.1004:
    pass: 3qe3 j54z na19 o5nw ry7z
    differs: outlives-a-soft-reset
  DECSET.1005:
    pass: 3qe3 5nfv na19 o5nw ry7z
    differs: is-reset-by-a-full-reset
  DECSET.1006:
    pass: 0bny 3qe3 5nfv na19 o5nw ry7z
    differs: is-reset-by-a-full-reset stays-when-another-encoding-is-reset
  DECSET.1007:
    pass: 3qe3
    differs: is-reset-at-first
    unobservable: g3s0 o5nw ry7z
  DECSET.1010:
    pass: 3qe3
    unobservable: g3s0 l3ep o5nw ry7z
  DECSET.1011:
    pass: 3qe3
    unobservable: g3s0 o5nw ry7z wyz5
  DECSET.1014:
    pass: 3qe3
    unobservable: l3ep o5nw ry7z
  DECSET.1015:
    pass: 3qe3 5nfv na19 o5nw ry7z
    differs: is-reset-by-a-full-reset
  DECSET.1016:
    pass: 3qe3 na19
    unobservable: 5nfv j54z o5nw ry7z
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
    pass: 3qe3
    unobservable: g3s0 o5nw ry7z
  DECSET.1035:
    pass: 3qe3
    unobservable: g3s0 o5nw ry7z
  DECSET.1036:
    pass: 3qe3
    differs: is-reset-at-first
    unobservable: g3s0 o5nw ry7z
  DECSET.1037:
    pass: 3qe3
    unobservable: g3s0 o5nw ry7z
  DECSET.1039:
    pass: 3qe3
    unobservable: g3s0 o5nw ry7z
  DECSET.1040:
    pass: 3qe3
    unobservable: g3s0 l3ep o5nw ry7z
  DECSET.1041:
    pass: 3qe3
    unobservable: g3s0 o5nw ry7z wyz5
  DECSET.1042:
    pass: 3qe3
    unobservable: g3s0 o5nw ry7z wyz5
  DECSET.1043:
    pass: 3qe3
    unobservable: g3s0 o5nw ry7z wyz5
  DECSET.1044:
    pass: 3qe3
    unobservable: g3s0 o5nw ry7z wyz5
  DECSET.1045:
    unsupported: 02zs 28jq 7k4k bnmg h1mt kbjk na19 ng42 pnr5 pven qilr u45o vpq5 yvjs zrpi
  DECSET.1046:
    unsupported: 4g9r gux4 jn3r kjm2 qwsy
  DECSET.1047:
    pass: 1s8m 5e5m 79f8 bk4d mbsj vkl8 wd1q
    differs: finds-the-alternate-screen-as-mode-1049-left-it
    blocked: dyeu ve4i yb9k
  DECSET.1048:
    pass: 3nte 5amn 9q5f 9qw4 br93 cnju dsdr f8nt lzba x2v5
    differs: after/DECOM
    blocked: 090s k8y4 nx7h q84u sm68 ve4i
    unobservable: 7p1r cr6e kmrk urbx
  DECSET.1049:
    pass: 02zs 1e1g 4mi5 79f8 9wmv a6jh akah bnmg dydw fkrl h9wo jlo4 jpit kbjk msdd nsqy o0yb qffp vkl8 vpq5 w0v1
    differs: is-not-disturbed-by-a-cursor-saved-on-the-alternate-screen wrap-pending
    blocked: dyeu nkay ve4i
  DECSET.1050:
    pass: 3qe3
    unobservable: g3s0 o5nw ry7z
  DECSET.1051:
    pass: 3qe3
    unobservable: g3s0 o5nw ry7z
  DECSET.1052:
    pass: 3qe3
  DECSET.1053:
    pass: 3qe3
  DECSET.1060:
    pass: 3qe3
    unobservable: g3s0 o5nw ry7z
  DECSET.1061:
    pass: 3qe3
    unobservable: fidl g3s0 o5nw ry7z
  DECSET.1070:
    pass: 3qe3
    unsupported: bqkw ur0r
    blocked: l3ep
    unobservable: g3s0 o5nw ry7z
  DECSET.12:
    pass: 3qe3 i3en na19 o5nw ry7z
    differs: is-reset-by-a-soft-reset
  DECSET.13:
    pass: 3qe3
    unobservable: j2ef
  DECSET.14:
    pass: 3qe3
    unobservable: cq51
  DECSET.20:
    pass: 3qe3
  DECSET.2001:
    pass: 3qe3
    unobservable: 5nfv j54z na19 o5nw ry7z
  DECSET.2002:
    pass: 3qe3
    unobservable: 5nfv j54z na19 o5nw ry7z
  DECSET.2003:
    pass: 3qe3
    unobservable: 5nfv j54z na19 o5nw ry7z
  DECSET.2004:
    pass: 3qe3 j54z na19 o5nw ry7z
    differs: outlives-a-soft-reset
  DECSET.2005:
    pass: 3qe3
    unobservable: 5nfv j54z na19 o5nw ry7z
  DECSET.2006:
    pass: 3qe3
    unobservable: 5nfv j54z na19 o5nw ry7z
  DECSET.2026:
    unsupported: 26au 987j bh6s liyc mzh8 yalc
  DECSET.2027:
    unsupported: na19 ng42
    blocked: l5k0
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
    pass: 3qe3
    unobservable: g3s0 o5nw ry7z wyz5
  DECSET.35:
    pass: 3qe3
    unobservable: g3s0 l3ep o5nw ry7z
  DECSET.40:
    pass: 26b3 ci88
    unobservable: ng42
  DECSET.41:
    unsupported: 02zs 164z 8c95 ao9s dydw fi9g h1mt ln6q mekv muz8 ng42 nsqy vf8e vpq5 y7qs
    blocked: jpit pdiw
  DECSET.44:
    pass: 3qe3
    unobservable: g3s0 o5nw ry7z wyz5
  DECSET.45:
    unsupported: 01j8 02zs 0hab 164z 28jq 7k4k 8c95 9r3f 9wmv akah b29t bnmg ctiu dydw fkrl h1mt jpit kbjk kdmy mr05 na19 nawh ng42 nsqy o1jq obqw pdiw qilr rakj vdwq vpq5 w9zs wgt5 wi5z ws7c ylt0 yvjs z6n7 zocm zrpi
  DECSET.46:
    pass: 3qe3
    unobservable: j2ef
  DECSET.47:
    unsupported: 5e5m 79f8 dyeu gvjy vkl8 wd1q wj3e
    hang: is-set-by-a-thirtieth-parameter-that-the-next-runs-into
    blocked: ve4i
  DECSET.8452:
    pass: 3qe3 na19
    unsupported: eay1 j9ln r2xo
    unobservable: j2ef
  DECSET.9:
    pass: 3qe3 na19
    unobservable: 5nfv j54z o5nw ry7z
  DECSHORP:
    pass: truk
  DECSLE:
    pass: 3qe3 lc8c
    unobservable: 70zi
  DECSLPP:
    unsupported: 1b27 cni4 k8li kk5y
  DECSLRM:
    pass: 0y7s 15fq 1e1g 1vtb 2j9g 2lzx 3tti 5dm3 5eqq 601l 7wic 88e2 8bvx 8di7 8h45 a6d8 a6jh ah7i d758 dlst e4dn egvh el8j f4dy g5v5 gwbm h9wo hay7 idx6 lv8t mgn2 nvqi oo9v q2vy r3rg r5be r8gw rcfn rfyt rh6z rlux rtgs t3oo t4vd vftn vpq5 w3b4 xy91 yl9e yv8m yx4a ze43 zwdg
    fail: middle/final=0 origin/final=0
    differs: box-origin/final=0 box-origin/final=1 box-origin/first=last box-origin/first=past ignores-a-region-from-column-0-to-column-1 ignores-a-region-of-one-column ignores-a-region-that-starts-in-the-last-column inside-sides/final=0 inside-sides/final=1 inside-sides/first=last inside-sides/first=past makes-text-wrap-between-the-margins middle/final=1 middle/final=4294967297 middle/first=255 middle/first=256 middle/first=32767 middle/first=32768 middle/first=4294967297 middle/first=65535 middle/first=65536 middle/first=huge middle/first=last middle/first=past origin/final=1 origin/first=last origin/first=past takes-an-absent-right-margin-as-the-last-column
    blocked: 29ud na19 nkay
  DECSMBV:
    pass: 3qe3
    unobservable: bnt5
  DECSNLS:
    unsupported: cix0 kr11 munl o896 p7kt
    blocked: tsk8
  DECSSDT:
    pass: d96a
    unobservable: ekpg
  DECST8C:
    unsupported: 0h2j iepp sg5r
    blocked: 4zqu
  DECSTBM:
    pass: 03mf 134q 15fq 1e1g 2059 23dk 2wpw 2x2a 4jlg 5dm3 72tx 828n 88sv 9t2q a1u2 a6jh b9zy co0b dqcy e4dn e745 ezk4 g1g2 g5v5 h7em h9wo hbym huyq idx6 ilvn j0ea lx44 na19 oo9v p8dx q2vr rtgs s2kg t1ww t4vd tmlr u91t vpq5 wvk5 wyuu yviy
    fail: box-origin/lower=0 middle/lower=0 origin/lower=0
    differs: accepts-a-region-of-the-last-two-rows box-origin/lower=1 box-origin/upper=last box-origin/upper=past ignores-a-region-from-row-0-to-row-1 ignores-a-region-of-one-row ignores-a-region-that-starts-on-the-last-row inside-sides/absent inside-sides/lower=0 inside-sides/lower=1 inside-sides/lower=absent inside-sides/lower=last inside-sides/lower=past inside-sides/upper=last inside-sides/upper=past middle/lower=1 middle/lower=4294967297 middle/upper=255 middle/upper=256 middle/upper=32767 middle/upper=32768 middle/upper=4294967297 middle/upper=65535 middle/upper=65536 middle/upper=huge middle/upper=last middle/upper=past origin/lower=1 origin/upper=last origin/upper=past takes-a-bottom-margin-of-0-as-the-last-row
    blocked: 1k6e 6p97 8qlx 9duj as3a bk9p d758 hay7 ij4k j12c jpfg nkay ppb1 qcsp rqnr t3oo y5vg z5et
  DECSTR:
    pass: 02zs 0a1o 108n 164z 202y 29ud 3nte 5amn 6qa7 7k4k 8c95 9cqk 9q5f akah atr8 b29t bnmg br93 cggi dsdr dydw f8nt fk7k fkrl g4s3 gsvu gwqu hjbj iz5t jpit kbjk kdmy ktlb l8oa mqqt mv00 n6n7 na19 ngp2 njex nsqy o1jq oklr spgx u4pg v9o3 vdwq vpq5 wi5z ws7c x2v5 xpv4 z6ru zrpi
    fail: after/DECSCA/ends-protection-with-0
    differs: forgets-that-older-characters-were-protected keeps-new-line-mode keeps-the-tab-stops
    blocked: ef6c hewj hyio iths j3wg k6vf k8y4 m168 nw6h nx7h puxn q84u sm68 tooe vls0 ym8s
    unobservable: 1zgo 7p1r cr6e i3h1 kmrk urbx
  DECSVTS:
    pass: truk
  DECSWBV:
    pass: 3qe3
    unobservable: bnt5
  DECSWL:
    pass: adxk czcl na19 rolf
    unobservable: kk5y
  DECTABSR:
    unsupported: 092f 10cn 6jj1 oj5g q8cb
    blocked: 6oxq iyaw km83 ofaa opt1 wcq1 we8p
  DECTCEM:
    pass: dirs l6i3 na19 u7dm
  DECTEK:
    unsupported: i7zo vtjk w7k7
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
    pass: 02zs 06bq 164z akah b29t bnmg cf1f dydw h1mt kbjk na19 nsqy vpq5 wi5z ws7c zrpi
    differs: box-origin counts-from-the-top-margin-in-origin-mode origin reports-the-corner-of-the-margins-as-1-1-in-origin-mode
    blocked: i2rp ofaa wgt5
  DECXMT:
    pass: truk
  DEL:
    pass: 32in
  DL:
    pass: 0420 16ww 1e1g 1hs1 1y4j 34gb 44ek 4813 4ikk 4oxk 4qun 4ss8 5j57 6ag9 6u62 82qy 8c7w 8esc 8p78 8rnq 9atm 9zni a6jh amrn atoa b72e beqy bj2k c23f c32w chod d6la d758 dcjx ddny dy7g e4dn efmd eqx6 eu8t f1w8 fc5u fgfk g3hg g5v2 gaqi gexs gg4f gj8u h6kj h7gm h8yo h9wo hay7 idx6 ijgj jii5 knpo kslf kxvf l4te l8q8 lgna lqqu mi3d n16c n4ge na19 nime noze o1ge oamz okg0 pa1u pfe3 pu8w qoc2 rp92 s60k sdo4 si0q sx1w t2k7 t3ux t3wg tj06 tmth tp08 tt0s txna tzqn ubh3 v259 v3pm v8b4 vpq5 w0ue wb30 wfdq wrmk wy9a xa90 xch9 xirm xiuv y5vg z3hk z3ja
    fail: moves-the-cursor-to-the-start-of-the-line
    differs: middle/n=4294967297 moves-the-cursor-to-the-left-margin
    blocked: 1wmc 27fu 47ox 47pc 4ehg 4mkz 4ptg 4r87 80sw 8suy 9gew 9tpb aoi5 b3hv cm8x dfu4 dujy giq2 h3tn kk61 l7ho m0cx n7r6 nkay nmmt nvh4 p67s pt6z q66b qeai qfiv qw5o r0uq roeb syii t3oo tokz uab2 uesa vmar w1k0 w9qm yirf zisw zsqb
  DLE:
    pass: d96a
  DMI:
    pass: truk
  DOCS.LATIN-1:
    unsupported: irz9 na19 t4z6
    blocked: 1oj5
  DOCS.UTF-8:
    pass: 4dau na19
    blocked: 8u3r
  DSR.5:
    pass: 1e1g a6jh h9wo icm4
    blocked: nkay
  DSR.RECEIVED:
    pass: 7yiq truk
  EBM:
    pass: d96a
    unobservable: j2ef
  ECH:
    pass: 01d0 04k7 0884 0ccj 16ww 1e1g 1wmc 1y4j 2ado 2alj 3kuk 3zxa 44ek 47a2 47ox 4813 4ikk 4lzm 4mkz 4ptg 4w5g 4y47 5hjz 5j57 6ag9 80sw 82qy 8a7j 8c7w 8esc 8h2e 8rnq 8suy 9atm 9gew 9tpb a6jh amrn atoa b72e before-wide/n=absent bj2k c23f chod cm8x d6la d758 ddny dujy dy7g emy4 eqx6 f1w8 fc5u fpsh fwvk g3hg g5v2 gaqi giq2 gj8u h3tn h8yo h9wo hay7 hkre hpbb idx6 ihv7 ijk6 jii5 kdsx kk61 kyvg l8q8 lafi lgna mi3d n4ge na19 nime nmmt o1ge oamz okg0 p67s p793 pa1u pbkj protected/n=last pt6z pugy q66b qfiv qoc2 r0uq ra9d rh48 s60k si0q sk7t swwa sx1w syii t3oo t3wg tj06 tmth tp08 u7s9 uvfc v259 v3pm vmar vpq5 w0ue w1k0 wb30 wl61 wy9a xa90 xch9 xifo xiuv xobp y793 yo9h z3ja zisw
    differs: before-wide/usual middle/n=4294967297 middle/n=huge within-wide/n=0 within-wide/n=1 within-wide/n=absent within-wide/usual wrap-pending/n=0 wrap-pending/n=1 wrap-pending/n=absent wrap-pending/usual
    blocked: 0bay 6upk 99u6 dfum jbcs nkay s7jh
  ED:
    pass: 012u 09w8 1e1g 1j5y 1lyt 1y4j 366j 37wr 3elf 3itu 3kuk 3pig 3s6v 4w1b 4w5g 54rn 5juz 5xzm 6aa9 6ecr 75to 7eqg 7f2r 7m63 83rk 8u0h 9cs9 a6jh bbg9 cbit d758 daeu ddny e4dn ekuy emaf eq6c eqx6 eqxx f4l4 fcp0 fjx1 h3tn h9wo hay7 hpbk hxr3 ib0n idx6 iiki ijgj imdi iws7 ixgq j953 jhtn k2l5 k9jy kjbb knpo kq6c kslf l28c lgna ljyo m68d mf7q mivo mpka ms8p mxby n98f n9x5 na19 ndax o1ge oamr oke3 p793 px7t q5vi q66b qesa qf4l qfiv qm8x qwdv rh6n t3oo t4x2 tyme u7s9 uf0s un9e v3pm vjs4 vk83 vl8l vp4i vpq5 vpv3 wn52 x7vk xa90 xch9 xcob xifo y4to y5vg ycru yx6l zcxs zhio zwew
    differs: middle/part=4294967296 on-wide/part=1 within-wide/usual
    blocked: 6upk i32h l2hx nkay z20n
  ED.3:
    pass: b0nr ehnj na19
    unobservable: dbdf
  EL:
    pass: 012u 09w8 1e1g 1y4j 3elf 3itu 3kuk 3pig 3s6v 4w1b 4w5g 54rn 5juz 5xzm 6aa9 6ecr 75to 7eqg 7f2r 7m63 83rk 8u0h 9cs9 a6jh d758 daeu ddny e4dn ekuy eq6c eqx6 eqxx fcp0 h3tn h9wo hay7 hxr3 ib0n icjo idx6 iiki imdi iws7 ixgq j953 jhtn k2l5 k9jy kjbb kq6c l28c l7ji l8d3 lgna ljyo mf7q mivo mpka ms8p mxby n98f na19 ndax o1ge oamr p793 px7t q5vi q66b qesa qf4l qfiv qm8x qwdv s1j2 t3oo t4x2 tyme u7s9 uf0s un9e v3pm vjs4 vk83 vp4i vpq5 vpv3 x7vk xa90 xch9 xifo y4to ycru yx6l zhio zwew
    differs: middle/part=4294967296 on-wide/part=1 within-wide/usual
    blocked: 6upk i32h l2hx nkay z20n
  EM:
    pass: d96a
  EMI:
    pass: truk
  ENQ:
    pass: d96a
  EOT:
    pass: d96a
  EPA:
    pass: d96a
    blocked: rvhs
  ERM:
    pass: d96a na19
  ESA:
    pass: na19 truk
  ETB:
    pass: d96a
  ETX:
    pass: d96a
  FEAM:
    pass: d96a
    unobservable: j2ef
  FETM:
    pass: d96a
    unobservable: j2ef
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
    pass: d96a
    unobservable: j2ef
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
    pass: bgvt d96a na19
    unobservable: j2ef
  HISTORY:
    unobservable: 1iws bo2q ehho lsmc ryhb ww7a xoa7 zwi3 zzn2
  HISTORY.ALTERNATE:
    unobservable: ap9p el94 vpq5
  HISTORY.DL:
    unobservable: 6b2c noh1 vpq5
  HISTORY.ED:
    unobservable: geky h6l0 vpq5
  HISTORY.KEPT:
    unobservable: 1i7p 7ni8 f25g i1f1 vpq5
  HISTORY.REGION:
    unobservable: 43b1 euxl l4o1 penr
  HISTORY.STYLES:
    unobservable: 0vcv pmr8 xtc9
  HISTORY.SU:
    unobservable: 3zou 4h35 cqrm penr vpq5
  HISTORY.WRAPS:
    unobservable: 0yls 9mid vpq5 zdt0
  HOP:
    pass: truk
  HP.LOCK:
    unsupported: 02zs 164z akah bnmg jasf kbjk na19 njex oklr vpq5 wi5z ws7c zrpi
  HP.LOWER-LEFT:
    pass: d96a kl9e
  HP.UNLOCK:
    pass: njex
    unsupported: g1gk
    blocked: 362a
  HPA:
    pass: 05tu 0svr 192v 3qf4 3tbd 3zes 4r87 4yh4 5wq6 609a 7c7g 8dc6 8fhy 95vh 9mt0 9wip akps anp6 bxfm d758 d9ic dis4 e4dn h6us hay7 j5vo jsxl maja mf7q mqhy mzgm na19 nl2t nsfj oqxp rfjs snzh stn5 swds tkrm uhqa vpq5 y4ec y5vg
    differs: box-origin/column=last box-origin/column=past box-origin/usual middle/column=4294967297
  HPR:
    pass: 1wmc 1y4j 47ox 4813 4ikk 4mkz 4ptg 5j57 6ag9 80sw 82qy 8n79 8rnq 8suy 9atm 9gew 9tpb amrn atoa c23f chod cm8x cn3x d758 dujy dy7g e4dn fc5u fgfk gaqi giq2 h3tn h7gm hay7 idx6 jii5 kk61 kxvf l8q8 lmj2 mf7q mguh mi3d na19 nime nmmt o1ge oamz okg0 p67s pa1u pt6z q66b qfiv qoc2 r0uq syii t3oo t3wg tmth tp08 tzqn u71u v259 v3pm vmar vn5r vpq5 w1k0 wb30 wfdq wy9a xiuv zisw
    differs: middle/n=4294967297 middle/n=huge
  HT:
    pass: 02zs 0a1o 1e1g 6787 6z0b 7k4k 8c95 a6jh akah b29t dydw fkrl h1mt h9wo iw0l jpit kbjk kdmy kfso nsqy v8a6 ykdf
    differs: on-right-margin right-of-margins
    blocked: nkay
  HTS:
    pass: 02zs 8g1e akah fkrl gake gk9o na19 njex nsqy vpq5
    blocked: 8c95 jpit
  HVP:
    pass: 05tu 0cfq 0svr 0x0u 134q 15fq 192v 1ck3 1rz0 1z58 20bj 3gp2 3qf4 3tbd 3zes 4f7d 4r87 5ccl 5foo 5wq6 609a 7c7g 7t7n 82fh 8dc6 8fhy 8kae 95vh 9mt0 9wip aeil akps anp6 bxfm d758 d9ic dis4 dyav dysu e4dn eo4g fa5t fm0q gbob h6us hay7 hdkb idx6 ihg2 iqx6 j5vo j9od jchk jsxl jx2o jybb k6ji ljor ls6n maja mf7q mqhy mzgm nl2t nsfj nsu2 oo9v oqxp p2i4 psfp q1h9 rdgr rfjs snzh stn5 swds t4vd t5ys tkrm uhqa um8w ux81 v3kc vn2m vpq5 wlyv xevj y4ec y5vg zbq5
    differs: middle/column=4294967297 middle/line=4294967297
  ICH:
    pass: 01d0 0884 16ww 1e1g 1wmc 1y4j 2alj 3zxa 44ek 47ox 4813 4ikk 4lzm 4mkz 4oxk 5hjz 5j57 6ag9 6u62 7onl 80sw 82qy 8a7j 8esc 8h2e 8n79 8p78 8rnq 8suy 9atm 9tpb a6jh alkl amrn asxm atoa b72e bwg9 c23f c32w chod cm8x cn3x d6la d758 ddny dujy dy7g e4dn efmd egr5 eqx6 f1w8 fc5u fgfk gaqi gg4f giq2 gj8u h3tn h7gm h9wo hay7 hkre hpbb idx6 ijgj ijk6 jfww jhtn jii5 kdsx kk61 knpo kxvf kyvg l8q8 lgna lqqu mf7q mi3d n16c n4ge na19 nime nmmt noze o1ge oamz okg0 p67s pa1u pbkj ptgi pu8w pugy q66b qfiv qoc2 r0uq r4ek ra9d rh48 rp92 s60k sk7t swwa sx1w t2k7 t3oo t3wg t6n2 tmth tp08 tt0s tzqn u7s9 uvfc v259 v3pm vmar vn5r vpq5 w0ue w1k0 wb30 wfdq wl61 wy9a xifo xirm xiuv xobp y5vg y793 yo9h z1la zisw
    differs: above-margins/n=0 above-margins/n=1 above-margins/n=absent above-margins/n=last above-margins/n=past above-margins/usual below-margins/n=0 below-margins/n=1 below-margins/n=absent below-margins/n=last below-margins/n=past below-margins/usual middle/n=4294967297 within-wide/n=0 within-wide/n=1 within-wide/n=absent within-wide/usual
    blocked: bn4v nkay p64t sm21 tnmf
  IL:
    pass: 0420 16ww 1e1g 1hs1 1y4j 34gb 44ek 4813 4ikk 4oxk 4qun 5j57 6ag9 6u62 82qy 8c7w 8esc 8p78 8rnq 9atm 9zni a6jh amrn atoa b72e beqy bj2k c23f c32w chod d6la d758 dcjx ddny dy7g e4dn efmd eqx6 eu8t f1w8 fc5u fgfk g3hg g5v2 gaqi gexs gg4f gj8u gr53 h7gm h8yo h9wo hay7 idx6 ijgj j6ig jii5 knpo kslf kxvf l4te l8q8 lgna lqqu mi3d n16c n4ge na19 nime noze o1ge oamz okg0 pa1u pfe3 pu8w qoc2 rp92 s60k sdo4 si0q sx1w t2k7 t3ux t3wg tj06 tmth tp08 tt0s txna tzqn ubh3 v259 v3pm v8b4 vpq5 w0ue wb30 wfdq wy9a xa90 xch9 xirm xiuv y5vg z3hk z3ja
    fail: moves-the-cursor-to-the-start-of-the-line
    differs: middle/n=4294967297 moves-the-cursor-to-the-left-margin
    blocked: 1wmc 27fu 47ox 47pc 4ehg 4mkz 4ptg 4r87 7s05 80sw 8suy 9gew 9tpb aoi5 b3hv cm8x dfu4 dujy giq2 h3tn kk61 l7ho m0cx n7r6 nkay nmmt nvh4 p67s pt6z q66b qeai qfiv qw5o r0uq roeb syii t3oo tokz uab2 uesa vmar w1k0 w9qm yirf zisw zsqb
  IND:
    pass: 02zs 164z 7k4k 8c95 akah b29t bkxk bnmg dydw fkrl heyv jpit kbjk kdmy knuk na19 nsqy o1jq tooe vdwq vpq5 wi5z ws7c zrpi
    blocked: o4hs
  INT:
    pass: truk
  IRM:
    pass: 02zs 0aas 1e1g 8ohu a6jh akah alkl bnmg fkrl g59g h9wo vpq5 ws7c zde3
    differs: is-set-after-an-empty-parameter
    blocked: nkay
    unobservable: na19
  JFY:
    pass: truk
  KAM:
    pass: 3qe3
    unobservable: 6yl3 j54z o5nw ry7z
  KEY.8-BIT:
    pass: 2fw6 3yv4 9hu4 jrmo mw0f p9km tzq3
    blocked: 8wr1
  KEY.BACK-TAB:
    pass: myyq
    differs: ignores-ctrl
  KEY.BACKSPACE:
    pass: 2d1u acoc hfyd
  KEY.BACKSPACE.DECBKM:
    unsupported: 998i rwrk
  KEY.CTRL:
    pass: 2l2i 2oqm 2r6k 5llh 5rfp j151 llow qp3y r9vd srh7 ys0l
    differs: leaves-a-sign-that-has-no-control sends-controls-for-2-to-8 sends-us-for-a-slash
    unsupported: uih6
  KEY.CURSOR:
    pass: 09qw 6kam djc5 dtdg fk7k o1l9
    blocked: o4hs
  KEY.CURSOR.APPLICATION:
    pass: 2lv1 4bia encu f8l0 fw6h xkyg z5sa
  KEY.DELETE:
    pass: 3y7p e2oi i9c4 ih5k qvjy
    fail: keys-plain/Alt+Shift+Delete keys-plain/Ctrl+Alt+Shift+Delete keys-plain/Ctrl+Shift+Delete keys-plain/Shift+Delete
  KEY.DELETE.DEL:
    unsupported: 1aoc ka4f mxqg xkyg yws2
  KEY.DOWN:
    pass: 0zg1 13ba 36b2 46wm 4qm8 dtdg encu gnb3 lvnn mkfk nm4p ottv s0jk t9m9 x4ga xjsk z5eq
    blocked: o4hs
  KEY.ECHO:
    pass: azr6
    differs: shows-nothing-for-del
    unobservable: 51mk 6m5r
  KEY.EDITING:
    pass: 07jf 3sjr 8qgm i9c4 ohok sv3n
    blocked: 6akm p0uu
  KEY.END:
    pass: 2t36 5kfc ansk h1qh iddr oqwh typa v36e xxks yty0
    blocked: o4hs
  KEY.ESCAPE:
    pass: mfji ooa4
    differs: keys-plain/Ctrl+Escape keys-plain/Ctrl+Shift+Escape keys-plain/Shift+Escape
  KEY.F1-F4:
    pass: 1dr4 1xwv 8xt3 ayxr bq3g gblm gvqd htfg icpa iwu1 nvnl tyzl v9f4 vtkv wr9y ysdm
    fail: keys-plain/Alt+Shift+F1 keys-plain/Alt+Shift+F2 keys-plain/Alt+Shift+F4 keys-plain/Ctrl+Alt+Shift+F1 keys-plain/Ctrl+Alt+Shift+F2 keys-plain/Ctrl+Alt+Shift+F4 keys-plain/Ctrl+Shift+F1 keys-plain/Ctrl+Shift+F2 keys-plain/Ctrl+Shift+F4 keys-plain/Shift+F1 keys-plain/Shift+F2 keys-plain/Shift+F4 sends-csi-with-shift
    differs: keys-plain/Alt+Shift+F3 keys-plain/Ctrl+Alt+Shift+F3 keys-plain/Ctrl+Shift+F3 keys-plain/Shift+F3
    blocked: k6vf o4hs
  KEY.F13-F20:
    differs: keys-plain/Alt+F13 keys-plain/Alt+F16 keys-plain/Alt+F17 keys-plain/Alt+F18 keys-plain/Alt+F19 keys-plain/Alt+F20 keys-plain/Alt+Shift+F13 keys-plain/Alt+Shift+F14 keys-plain/Alt+Shift+F15 keys-plain/Alt+Shift+F16 keys-plain/Alt+Shift+F17 keys-plain/Alt+Shift+F18 keys-plain/Alt+Shift+F19 keys-plain/Alt+Shift+F20 keys-plain/Ctrl+Alt+F13 keys-plain/Ctrl+Alt+F16 keys-plain/Ctrl+Alt+F17 keys-plain/Ctrl+Alt+F18 keys-plain/Ctrl+Alt+F19 keys-plain/Ctrl+Alt+F20 keys-plain/Ctrl+Alt+Shift+F13 keys-plain/Ctrl+Alt+Shift+F14 keys-plain/Ctrl+Alt+Shift+F15 keys-plain/Ctrl+Alt+Shift+F16 keys-plain/Ctrl+Alt+Shift+F17 keys-plain/Ctrl+Alt+Shift+F18 keys-plain/Ctrl+Alt+Shift+F19 keys-plain/Ctrl+Alt+Shift+F20 keys-plain/Ctrl+F13 keys-plain/Ctrl+F16 keys-plain/Ctrl+F17 keys-plain/Ctrl+F18 keys-plain/Ctrl+F19 keys-plain/Ctrl+F20 keys-plain/Ctrl+Shift+F13 keys-plain/Ctrl+Shift+F14 keys-plain/Ctrl+Shift+F15 keys-plain/Ctrl+Shift+F16 keys-plain/Ctrl+Shift+F17 keys-plain/Ctrl+Shift+F18 keys-plain/Ctrl+Shift+F19 keys-plain/Ctrl+Shift+F20 keys-plain/F13 keys-plain/F16 keys-plain/F17 keys-plain/F18 keys-plain/F19 keys-plain/F20 keys-plain/Shift+F13 keys-plain/Shift+F14 keys-plain/Shift+F15 keys-plain/Shift+F16 keys-plain/Shift+F17 keys-plain/Shift+F18 keys-plain/Shift+F19 keys-plain/Shift+F20 sends-the-code-of-f13
    unsupported: 7trj bclh cnwh f75p ospp sbjn vnyb w63v
  KEY.F5-F12:
    pass: 01qc 09b7 2afv 4vlr 4wpm 6wpf 709w 7g35 8qgm bvzv c9da cti1 dr74 eahy eump fett g1as gp4u iq8i j9d1 nwrg of1b oz62 pwr9 sp1m sux1 uq5a uv1q wdrz xajs xuoj yevn z1cm zp6o
    fail: adds-shift-as-a-parameter keys-plain/Alt+Shift+F10 keys-plain/Alt+Shift+F11 keys-plain/Alt+Shift+F12 keys-plain/Alt+Shift+F5 keys-plain/Alt+Shift+F6 keys-plain/Alt+Shift+F7 keys-plain/Alt+Shift+F8 keys-plain/Alt+Shift+F9 keys-plain/Ctrl+Alt+Shift+F10 keys-plain/Ctrl+Alt+Shift+F11 keys-plain/Ctrl+Alt+Shift+F12 keys-plain/Ctrl+Alt+Shift+F5 keys-plain/Ctrl+Alt+Shift+F6 keys-plain/Ctrl+Alt+Shift+F7 keys-plain/Ctrl+Alt+Shift+F8 keys-plain/Ctrl+Alt+Shift+F9 keys-plain/Ctrl+Shift+F10 keys-plain/Ctrl+Shift+F11 keys-plain/Ctrl+Shift+F12 keys-plain/Ctrl+Shift+F5 keys-plain/Ctrl+Shift+F6 keys-plain/Ctrl+Shift+F7 keys-plain/Ctrl+Shift+F8 keys-plain/Ctrl+Shift+F9 keys-plain/Shift+F10 keys-plain/Shift+F11 keys-plain/Shift+F12 keys-plain/Shift+F5 keys-plain/Shift+F6 keys-plain/Shift+F7 keys-plain/Shift+F8 keys-plain/Shift+F9
  KEY.FUNCTION:
    pass: 3q4z l2wu
    blocked: 5ea9
  KEY.HOME:
    pass: 2k9x 6jqk 7ky9 7ok2 aq0l c9fx ehvc hsox kc50 n0nt ns9m rzp7 t22q t44x ue5w uu2t zh2a
    blocked: o4hs
  KEY.INSERT:
    pass: 0vi3 3y7p ohok s8b5 ssga
  KEY.KEYPAD.APPLICATION:
    pass: toq1
    unsupported: 2ndu 5ium ib04 oaqy sw76
    blocked: o4hs
  KEY.KEYPAD.CURSOR:
    pass: 232b 3lix 4dv8 5zm9 63oq 74up 7g8o 93dt dsf9 fup6 h1b9 qz59 r2jx
    differs: keys-deckpam/KP_Begin
    blocked: rupr
  KEY.KEYPAD.DECNKM:
    pass: fdfb
    blocked: 1fvt 948g jzez
  KEY.KEYPAD.DIGITS:
    unsupported: 3ias
  KEY.KEYPAD.MODIFIED:
    pass: xmen
    blocked: 204t 3tvy 4igr 5ub1 8i41 a3uo e16v hzct nf3i
  KEY.KEYPAD.NUM-LOCK:
    pass: 2iuy duae
    blocked: 3d4w 82nu a3ri c4v6 e5zu g63j r2po t3tc v4x0 x51p z65d
  KEY.KEYPAD.NUMERIC:
    pass: 01xx 2iuy 43no 5od0 7pho 9qlc awgm brp0 bwfw dsto ifke mnb6 mw24 oofu qpji sqn6 urru vks5 zyks
    fail: keys-plain/KP_Separator
    differs: keys-plain/KP_Equal keys-plain/KP_Space keys-plain/KP_Tab
  KEY.KEYPAD.OPERATORS:
    pass: dns0 obv1 uo5x
    unsupported: 3tvy hwjj oaqy qgeu xxv9
    blocked: o4hs
  KEY.KEYPAD.PF:
    pass: 2jqz boz8 hrb9 snxe uo13
  KEY.KITTY.ALL:
    pass: hhzb ljcc wchz zay9
    unsupported: 13ch 36wh 6k4q 6pw5 6q5v 76dp 7abu 7tzb aoh4 av69 bv7o cjwd d0i7 ebmh ecca gq1z gruw ho37 j10c j6sx jr4v kbjq l6nr mgsn n49f ndrc oh8p phl3 qt3p rg0z tfix ufy0 uvb1 xbhj xhfu xm0a y7g7 zejo
    blocked: 9gii ysen
  KEY.KITTY.ALTERNATE:
    unsupported: 0ebi 1l5l 2n3q 31mq 3dhs 40aq 4gju 58zx 5u8h 6yom 789s 7abu 8fjn 8rso 98te asyl b7hw bsw6 btzv eso6 ewuy eyhk faht gfd2 i8pu k92r kjku l364 lgk8 lxl3 n681 o7hk qmnr s0sm tq70 ts93 ub5s werr xix8
    blocked: 9gii
  KEY.KITTY.CLASSES:
    pass: 1453 2ks1 32sk 3ozw 40yb 6il7 8ru8 97cb aqjk byp5 c1et dmze h62t iiu3 j7q0 llh9 mswn ov55 qev4 s51p shrv sjxj vksl vxqe y4ot
    fail: kitty-disambiguate/Shift+Delete kitty-disambiguate/Shift+F6
    differs: kitty-disambiguate/Shift+space
    unsupported: 2dx9
    blocked: tvwq
  KEY.KITTY.DISAMBIGUATE:
    pass: 2j4i 4znq 5krv 7rnz 7zns i2rb ij2q jscf ngbo njzq rez0 s4fw xxz5 zi8h zxly
    unsupported: 3i5y 6rfx 7abu 88ih aurp mzzo u4je uwhj
    blocked: 9gii
    unobservable: z2mr
  KEY.KITTY.EVENTS:
    unsupported: 27ux 2d23 30g9 40fy 692a 6k06 6rtp 7abu 8bi2 8tat 9ojo aisw aw0r bz5k cehm cyix dg00 e4q8 eh9i gtap haqy ii4p josd js1b jw3z krst ljjh lxb7 lxl3 nu9n oufz ps8b qe25 qm09 qpj4 r6wv sxhb tmzb vsdj wqy9 wsbp x5k7 zmyv znk1
  KEY.KITTY.KEYPAD:
    unsupported: 2ryu 2z89 4g9v 4ujk 7abu 87c5 bwj2 drrh efjc onrn rjrz t350 xk63
    blocked: 9gii
  KEY.KITTY.LOCKS:
    pass: 3dhs
    unsupported: 0z3d 68so
    blocked: 02nd 0nc7 1d1j 5ja3 7sns b819 bzqx e244 gq1z h5y3 hmfy jr7a mi33 nr5m nxsk o0sx o4i7 onbp q8ft r84f tfix tr6n uvb1 wonc
  KEY.KITTY.MODIFIER:
    unsupported: 9gii duj4 qd6s
  KEY.KITTY.TEXT:
    unsupported: 06jr 0dwq 0icm 0xzu 0ywg 1aof 1f8g 1ryx 1tsq 27ri 3eql 3nfj 4394 484u 48r3 49rs 529y 56ti 62gr 69xm 71ve 7abu 7gqg 8j6r 8ni2 8nz3 8x9f 9dxg 9gii a3c5 axkx dd0f djbe e6gv eqxf ezmx fngs guep hf8r hhcp i7ia ifhq ig75 im7q j1l0 jqpa km98 kwm1 n5fm nkao nm2m nph0 o1yz p4ra pbvn pjtt pocd qupj rt48 saqt scbj tqkp tucj ub5s v2it vts5 vuiw x72a x8mu xncy yohz yvv3 yzp7 zdaz
    blocked: 0l9a
  KEY.KITTY.TWO-FORMS:
    unsupported: 2axd 5fn7 740x 7abu aurp f5io nt7n qz59 us4e
    blocked: 9gii
  KEY.LEFT:
    pass: 0jld 8dk2 9mua 9udx dt9k fk7k o1l9 pmxw wri4 x4a2
    blocked: o4hs
  KEY.LEGACY:
    unsupported: 4nee aqqe dhuy nng8 o75c pokw
  KEY.LINE-FEED:
    pass: 5llh
  KEY.LOCKED:
    unsupported: u26b uaai
  KEY.META:
    pass: kf68 l96z m75f xn9r
    unsupported: 6pxn hza2 n11u os4s s6kd sab2 t0jw zj15
  KEY.MODIFY.CURSOR:
    unsupported: 1vbd 3221 4l2u 7akw b468 g3v8 m4ty p1pn qau4 uee4 v5zs vhxw xzj7
  KEY.MODIFY.FUNCTION:
    unsupported: rm2d vhxw
    blocked: 3isj oqsb pjbo qau4 ux2d
  KEY.MODIFY.META:
    differs: adds-8-on-a-cursor-key adds-8-on-an-editing-key keys-meta/Alt+Meta+F6 keys-meta/Alt+Shift+Meta+F6 keys-meta/Ctrl+Alt+Meta+F6 keys-meta/Ctrl+Alt+Shift+Meta+F6 keys-meta/Ctrl+Meta+F6 keys-meta/Ctrl+Shift+Meta+F6 keys-meta/Meta+F6 keys-meta/Shift+Meta+F6
    blocked: cq5q
  KEY.MODIFY.NUMBERED:
    unsupported: d15f l1a4 mcfx xgtj
  KEY.NAMED:
    fail: keys-plain/Find keys-plain/Menu keys-plain/Select sends-the-code-of-find
    differs: keys-plain/Ctrl+Find keys-plain/Ctrl+Menu keys-plain/Ctrl+Select
    unsupported: i6d1 mwgt u6jv
  KEY.NEW-LINE:
    unsupported: 7tju cgkp hzk2 xkyg
  KEY.OTHER.1:
    pass: 92o9
    unsupported: 0k35 10ry 143k 1bst 9y4x a35i ctib g8dd gc2d hg9p hsfd k37e ktlb oewj p6tn r2fh sphh tdt5 tpd0 vyw8 wcax
  KEY.OTHER.2:
    pass: 17dx 1gv7 1qy8 487a 4znq 6cbf 7pmg 7uq7 92o9 a53g cjra i28o i4ow i74h iupo m3qz o76j p72j pwt2 rm2d ubrs v3w8 wag9 xfj2 xrv2 xx39 y7g7 zwx6
    differs: keys-other-2/Alt+Shift+letter keys-other-2/Alt+Shift+sign reports-meta
    unsupported: 4ng8 7v9q gc68 ktlb ml2a
  KEY.OTHER.3:
    unsupported: 92o9 ktlb xx39
  KEY.OTHER.CLASSES:
    pass: 20qy 2abj 9x7i ai69 b8d6 bz4n d6m0 dhpl dmlo e0mh frns gwt1 in6b lwo0 p2ic szzf vsye
    differs: keys-classes-1/Alt+KP_Multiply keys-classes-1/Ctrl+KP_Enter keys-classes-2/Alt+KP_Multiply keys-classes-2/Ctrl+KP_Enter
    unsupported: 6fqv
    blocked: 0nt3 44bm 7nq7 7rxp cbnr kfda kfgi m8iy p74p
  KEY.PAGE:
    pass: 07jf 3sjr 8xcn cs0x f94t fl63 gx5a k6zi nzz7
  KEY.PF:
    pass: i1m7 vwf2 wwr2
    blocked: o4hs
  KEY.RETURN:
    pass: 2r6k ajj6 fnvm
    differs: keys-plain/Ctrl+Return keys-plain/Ctrl+Shift+Return
    unsupported: fhhl
  KEY.RIGHT:
    pass: 1e4j 6rt5 a2sw djc5 fk7k g5cw h2t1 p857 uhu9 utwo
    blocked: o4hs
  KEY.SUN.CURSOR:
    unsupported: 2lv1
  KEY.SUN.FUNCTION:
    unsupported: 01qc 0mv1 0y1q 2nzp 2z5e 40a2 4o3e 61eq 6p72 dvrj hlt7 jmxv jy3k ln1k lz78 n0cw no58 p1gk qz59 tmwa uupp xkyg ykrd
  KEY.SUN.NAMED:
    unsupported: 2mdv 4ztd 6aig 8ksw 8kt3 8u9c a64g awvl b3jt cv5o g8i8 im9x iras ix7g s16z s2ec sxr7 xdmu z4fh
  KEY.TAB:
    pass: j151
    differs: ignores-ctrl
  KEY.TEXT:
    pass: 3xnk 8qgm 905v 9g8o gbc1 iccm ivww oz7w vdw5 wgup whlg
    differs: sends-a-space-with-shift
  KEY.UP:
    pass: 09qw 0uyw 1j3u 1jza 5im8 8j02 8zbm a78j ef6t fw6h hnji hnw6 i6gk la94 nvze o70y wiin x6pm
    blocked: o4hs
  KEY.USER:
    differs: is-not-used-on-a-pc-keyboard
    unsupported: 3jkl 3sc7 ck12 cqa4 j9ln lv0f vfeu z9nk
  KEY.VT220.COMMA:
    unsupported: c4cu epey wj8d
  KEY.VT220.EDITING:
    unsupported: evqk k8ln tbl1 uo89 wjhc z8f3
  KEY.VT220.FUNCTION:
    unsupported: 1nhe fkki gjqq h24c ikue uie0
  KEY.VT220.KEYPAD:
    unsupported: 1s6q 3y3b 4g9h 7cgm 7hup 9k7b jbv6 mcoj qqhp ss94 v9ca zk0r zsos
  KEY.VT220.MODIFIERS:
    unsupported: 8c6x 95en ct10 czlo i7co
    blocked: kva4 zcnf
  KEY.VT52.CURSOR:
    blocked: 2iqr 365i 3arl aurp b2k5 cqc5 e8in xghi ydf1
  KEY.VT52.KEYPAD:
    blocked: 1kf8 3g0u 3zsy 5h4i 5ium 7i86 89sj 9jcu c6f4 d0yk fmou hl64 huel kad1 kfyz l4ol mg2o oaqy oh6c qia0 s47j stw6 svcl wlm0
  KEY.VT52.PF:
    blocked: 1roy 3egy 5fkm 60k2 81oq meis nzh8 ofmg p0mw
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
    pass: 4w0a b9kk fgv0 z435
    unsupported: 97y9 9gii a6k7 g9me mszb na19 o86d
    blocked: h7zk
  KITTY.PUSH:
    pass: 1dt8 3czd grn8
    fail: pushes-no-flags-by-default
    blocked: 29lm 58y8 i7f0 j9ln jzto v9dr
  KITTY.QUERY:
    pass: 1e1g 7bg9 a6jh h9wo
    differs: after/KITTY.PUSH
    blocked: 7abu nkay
  KITTY.SET:
    unsupported: 0re1 1ygk 3e8r c6w3 dw6t odlw vor9
    blocked: 3yv2
  LF:
    pass: 02zs 164z 1e1g 7k4k 8c95 9bmo a6jh akah b29t bkxk bnmg dydw fhhl fkrl h9wo jpit kbjk kdmy knuk na19 nsqy o1jq rndy tooe vdwq w678 wi5z ws7c zrpi
    blocked: nkay
  LNM:
    pass: 4xdf f9pf nald pzgm
    unobservable: na19
  LS1R:
    pass: t3db
    blocked: krgh
  LS2:
    pass: 6a6m nhaa uzwp
    blocked: 19l1
  LS2R:
    pass: t3db
    blocked: 5tmz
  LS3:
    pass: 4h8g pa8g uzwp
    blocked: 19l1
  LS3R:
    pass: t3db
    blocked: msk5
  MATM:
    pass: d96a
    unobservable: j2ef
  MC:
    pass: xngn
  MC.0:
    pass: 3qe3
    unobservable: 0cro vcbn
  MC.10:
    pass: 3qe3
  MC.11:
    pass: 3qe3
  MC.4:
    pass: 3qe3
    unobservable: zl2w
  MC.5:
    unsupported: 0qqd 4bjz 8prc f5ad no97
  MOUSE.DRAG:
    pass: 1tzk 5mxa 5swx 6o00 9mgz cl6n fqgh s5gq u04a viye zokx
    fail: mouse-any/corners mouse-any/middle mouse-any/right
    differs: adds-16-for-ctrl names-the-lowest-button-that-is-down
    blocked: ajdb nsyg rjo0
  MOUSE.EXTRA:
    unsupported: 2sa1 8w5i ajdb hiiu ipmr lcjk myjh ribh vuif
  MOUSE.HIGHLIGHT:
    blocked: 0iby 0y1o 1yhu 31ys 3rs9 5swx 6ul4 ajdb al48 bvus fclo fh1y hu5d kqw6 nsyg ribh rjo0 seki x6e3 y3bq zlra zokx
  MOUSE.MODIFIERS:
    pass: e8dk
    fail: adds-16-for-ctrl adds-16-for-ctrl-with-alt-held-too keeps-the-button-of-a-release-in-the-sgr-encoding
    differs: adds-4-for-shift-where-the-program-asks-for-it adds-8-for-meta adds-them-together after/DECSET.1015
    unsupported: ajdb
    blocked: nsyg rjo0
  MOUSE.MOTION:
    fail: goes-on-after-a-click
    unsupported: 3okn 6o00 9zxv ajdb ckxo dy24 kjec nsyg pmjb
  MOUSE.NORMAL:
    pass: 4qgz 6o00 8boa 8nfk a4nx bjwq ftki ha82 ib1c ihzi ixsf liqd m9ts o76u q5u5 rd77 risx rqyu s5gq sa5c scgb u89v ux7h zokx
    fail: reports-a-press-while-another-button-is-down
    blocked: 6zat 8cbd ajdb ribh rjo0 t56y
  MOUSE.PIXELS:
    unsupported: 286e fnel ipmr zokx
    blocked: ribh rjo0
  MOUSE.READLINE-DELETE:
    unsupported: 5swx 9yjp fk7k hg2f ih60 llmi s2aq xd6k
    blocked: rjo0
  MOUSE.READLINE-MOVE:
    unsupported: 036v 5swx 7q7b a1o9 fk7k hrdj
    blocked: rjo0
  MOUSE.READLINE-PASTE:
    unsupported: 5swx 7178 fk7k
    blocked: rjo0
    unobservable: 036v
  MOUSE.SCROLL:
    unsupported: 233n 8whg 9bft 9mh9 jna9 mqwe z0t2
  MOUSE.SGR:
    pass: 0jdh bylv dnfj ipmr jeel m94t mav8 mrx9 n7or vnnx y6ia zg8b
    fail: mouse-sgr-any/middle says-which-of-two-buttons-is-released
    blocked: 1w3t ajdb ribh rjo0 wcbm
  MOUSE.TILT:
    pass: 3ywm 9ybu u04a
    differs: after/DECSET.1015 reports-the-release
    unsupported: ajdb
  MOUSE.URXVT:
    pass: ipmr zokx
    fail: adds-32-to-the-code-alone goes-back-to-single-bytes-when-the-mode-is-reset mouse-urxvt/middle mouse-urxvt/right replaces-the-sgr-encoding
    blocked: ajdb rjo0 wcbm
  MOUSE.UTF8:
    pass: 51bu wnb4
    blocked: bmf1 d6vu wcbm
  MOUSE.WHEEL:
    pass: 3588 3hbp 63re 9ecf dxvr k66c l60k qy3l
    fail: adds-16-for-ctrl takes-the-urxvt-encoding
    differs: adds-4-for-shift adds-8-for-meta after/DECSET.1015
    unsupported: ajdb
  MOUSE.X10:
    unsupported: 419k 5317 5swx 6o00 ajdb c9mz g5k3 htyk ribh u04a ybjk
  MW:
    pass: truk
  NAK:
    pass: d96a
  NBH:
    pass: truk
  NEL:
    pass: 02zs 164z akah b29t bkxk bnmg dydw fkrl h2yd jpit kbjk kdmy na19 nsqy tooe vpq5 wi5z ws7c zrpi
    differs: inside-sides on-left-margin on-right-margin right-of-margins
  NUL:
    fail: prints-nothing
  OSC.0:
    pass: 7qf8 bjgn vpq5
    unobservable: n0yl xg5z
  OSC.1:
    pass: 7qf8 vpq5
    unobservable: n0yl uxbn
  OSC.10:
    pass: 7qf8
    fail: changes-the-colour split
    blocked: 9g7x g8wt oafu
    unobservable: 5v9y vn9i
  OSC.10.QUERY:
    pass: 1e1g 58hq 7qf8 8g2u a6jh bjgn h9wo
    fail: split
    differs: goes-on-to-the-next-colours
    blocked: nkay
  OSC.104:
    pass: 7qf8
    blocked: 6lg0 bd5t ez85 lb5l rwm0 vpq5 x6eq zszy
  OSC.105:
    pass: 7qf8 vpq5
    blocked: rwm0 x6eq
  OSC.106:
    pass: 7qf8 vpq5
    unobservable: yce2
  OSC.11:
    pass: 7qf8
    fail: changes-the-colour split
    unobservable: 5v9y vn9i
  OSC.11.QUERY:
    pass: 1e1g 58hq 7qf8 8g2u a6jh bjgn h9wo
    fail: split
    blocked: nkay
  OSC.110:
    pass: 7qf8
    blocked: rs1e vpq5 x6eq
  OSC.111:
    pass: 7qf8
    blocked: vpq5 x6eq
  OSC.112:
    pass: 7qf8
    blocked: vpq5 x6eq
  OSC.113:
    pass: 7qf8
    blocked: vpq5 x6eq
  OSC.114:
    pass: 7qf8
    blocked: vpq5 x6eq
  OSC.115:
    pass: 7qf8
    blocked: vpq5 x6eq
  OSC.116:
    pass: 7qf8
    blocked: vpq5 x6eq
  OSC.117:
    pass: 7qf8
    blocked: vpq5 x6eq
  OSC.118:
    pass: 7qf8
    blocked: vpq5 x6eq
  OSC.119:
    pass: 7qf8
    blocked: vpq5 x6eq
  OSC.12:
    pass: 7qf8
    blocked: 1e1g a6jh h9wo nkay vpq5 z8a3
    unobservable: 5v9y vn9i
  OSC.12.QUERY:
    unsupported: 8g2u vpq5
  OSC.13:
    pass: 7qf8
    blocked: vpq5 z8a3
  OSC.13.QUERY:
    unsupported: 8g2u vpq5
  OSC.133:
    pass: hiw0 p31h vpq5
    unobservable: 7qhd 8q3w
  OSC.1337:
    pass: 7qf8 vpq5
  OSC.1337.FILE:
    unsupported: 1p9h 2586 2jdc 35gh 4x1q aunm eox5 f797 fb02 hsmd jv9q na19 u9we vxhs y07o
  OSC.14:
    pass: 7qf8
    blocked: vpq5 z8a3
  OSC.14.QUERY:
    unsupported: 8g2u vpq5
  OSC.15:
    pass: 7qf8
    blocked: vpq5 z8a3
  OSC.15.QUERY:
    unsupported: 8g2u vpq5
  OSC.16:
    pass: 7qf8
    blocked: vpq5 z8a3
  OSC.16.QUERY:
    unsupported: 8g2u vpq5
  OSC.17:
    pass: 7qf8
    blocked: vpq5 z8a3
  OSC.17.QUERY:
    unsupported: 8g2u vpq5
  OSC.18:
    pass: 7qf8
    blocked: vpq5 z8a3
  OSC.18.QUERY:
    unsupported: 8g2u vpq5
  OSC.19:
    pass: 7qf8
    blocked: vpq5 z8a3
  OSC.19.QUERY:
    unsupported: 8g2u sw3a vpq5
  OSC.2:
    pass: 7qf8 vpq5
    unobservable: aba6 ae29 bjgn i1f1 kg2f q351 xg5z
  OSC.22:
    pass: 7qf8
    unobservable: cs3b
  OSC.3:
    pass: 7qf8 l9ry
  OSC.4:
    pass: 7qf8
    blocked: 38vl vpq5 wvq1
    unobservable: 0jnc 18vp 3etv 5v9y 6med 81r0 94gq f6ll ifva llc7 m704 vn9i vts0 w1oy yvqj
  OSC.4.QUERY:
    unsupported: 1i94 2wx8 3tyf 59zh 7qf8 a118 bjgn boxk himp imx7 m1sf mprv nw6h u9zx vpq5
  OSC.46:
    pass: 7qf8
  OSC.5:
    pass: 7qf8
    blocked: 0ras 8548 vpq5 zdfd
  OSC.5.QUERY:
    unsupported: 2wx8 4w4n 7qf8 d7v0 vpq5
  OSC.50:
    pass: 7qf8
  OSC.50.QUERY:
    unsupported: jqq4 rh0u vpq5
  OSC.51:
    pass: 7qf8 vpq5
  OSC.52:
    pass: 2bg4 7qf8
    unobservable: 1q4s 22yb 6u7u 7kb3 oe0l
  OSC.52.QUERY:
    unsupported: 0ol1 11wy erox h6gk lj55
  OSC.6:
    pass: 7qf8 vpq5
    unobservable: yce2
  OSC.60:
    unsupported: 0n92 vpq5
  OSC.61:
    unsupported: 0n92 1taw 56h6 vpq5
  OSC.62:
    unsupported: 0n92 vpq5
  OSC.66:
    unsupported: 0uqk 1uc4 2iru 9qa5 bjgn ktk8 mlp2 mm5f q7ay r8c4 txdw vpq5 y9zp ygn2
    blocked: jgzp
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
    pass: 7qf8 vpq5
    unobservable: n0yl
  OSC.SUN-TITLE:
    pass: 7qf8 vpq5
    unobservable: xg5z
  PAD:
    pass: truk
  PARSE.ABANDONED:
    pass: 1jkv 25fn 2ba0 3aiz 3vdu 405s 4py8 62ea 6dmo 6yh3 7twn 98u4 agdt aszt ge4s gxoq in8v jt4f mxj7 o3ko s404 slj6 t9gk tbu4 tesu ti6m urzf v5vl veyh vhse vpq5 w4b8
  PARSE.ABANDONED.COLON:
    pass: 30l3 3lzf 6bor abik aldg ps2z sbq9 tqer vpq5 ywg0
  PARSE.CONTROLS:
    pass: 08k4 50fx 5m7z ba6y dq2x mlon vpq5
    blocked: wok1
  PARSE.MANY:
    hang: a-long-list-does-not-leak
    blocked: az65 b4k1 b8uc
  PARSE.NUMBERS:
    pass: cxb9 h0gu h1w8 l6hx l6r3 lwn4 pv0z vpq5
    differs: a-number-beyond-32-bits-does-not-wrap-round
  PARSE.OSC-BEL:
    pass: 08hs btd3 vpq5
  PARSE.RESTART:
    pass: 2hud b7rd byb1 ldgk vpq5
    differs: ends-a-string
  PARSE.STATES:
    pass: 07di 0nd2 1tid 1xzh 1ys7 2671 286o 3fov 3oio 4w22 5bet 5cew 5z2m 63a4 687t 7xhm 8zp6 9eqo akyx apov b2s1 b654 dgym e04b ei1q en8b eq5h f1vf f94r fbrd fodx fpxv fqnk fzwe g18g g3o7 gq0d gxtu gxy6 h2i7 hu8a ikjt j28g j2am j3ph jo89 jqjq k5zv kwww l8x0 l9p5 lcu4 mu0q mvfe n71n o5es o7p8 ozju p24i png6 ptuv q8le qk4d r23l r48c ritd rqn2 shx8 sma3 t1cc t1pg tfq2 u1n0 u6is ub1i ubfc unzs uqgl uvjf v1q6 v3ze vacj vh97 vl7y vngu vpq5 vtk3 vzol vzzy w5gh w8ku wdk9 wvxx x673 xyvg z2yo z6sl z6vs z89f zmqa znrb zxwa
    fail: then-final-bytes/csi-malformed/colon then-final-bytes/csi-malformed/final
    differs: a-cancelled-sequence-leaves-nothing-to-repeat a-cancelled-string-leaves-nothing-to-repeat a-colon-spoils-a-sequence-that-has-no-sub-parameters a-parameter-byte-or-a-second-intermediate-spoils-a-request a-spoilt-or-unknown-sequence-leaves-nothing-to-repeat a-stray-byte-before-g-makes-it-no-graphics-command a-stray-byte-spoils-the-name-of-a-setting an-escape-sequence-that-ends-a-string-leaves-nothing-to-repeat bel-can-and-del-cut-a-character-short bel-cuts-a-character-short-inside-a-sequence del-cuts-a-character-short-after-the-esc-that-ends-a-string del-cuts-a-character-short-inside-a-sequence half-a-character-ends-a-malformed-sequence then-final-bytes/apc/bell then-final-bytes/apc/control then-final-bytes/character/control then-final-bytes/csi-entry/intermediate then-final-bytes/csi-entry/non-ascii then-final-bytes/csi-intermediate/bell then-final-bytes/csi-intermediate/colon then-final-bytes/csi-intermediate/control then-final-bytes/csi-intermediate/delete then-final-bytes/csi-intermediate/digit then-final-bytes/csi-intermediate/intermediate then-final-bytes/csi-intermediate/marker then-final-bytes/csi-intermediate/non-ascii then-final-bytes/csi-intermediate/semicolon then-final-bytes/csi-malformed/bell then-final-bytes/csi-malformed/control then-final-bytes/csi-malformed/delete then-final-bytes/csi-malformed/digit then-final-bytes/csi-malformed/intermediate then-final-bytes/csi-malformed/marker then-final-bytes/csi-malformed/non-ascii then-final-bytes/csi-malformed/semicolon then-final-bytes/csi-parameter/intermediate then-final-bytes/csi-parameter/marker then-final-bytes/csi-parameter/non-ascii then-final-bytes/dcs/bell then-final-bytes/dcs/control then-final-bytes/escape-intermediate/non-ascii then-final-bytes/escape/non-ascii then-final-bytes/osc/control then-final-bytes/string-escape/bell then-final-bytes/string-escape/non-ascii
    blocked: c9xr
    unobservable: 1ydx
  PARSE.UNKNOWN-CSI:
    pass: 2ddz 8jaq gefh jcep js2w lrnn mn2f n9rh odko vpq5 yqq3
    fail: a-late-marker-spoils-the-sequence
    differs: a-digit-after-an-intermediate-spoils-the-sequence
  PARSE.UNKNOWN-DCS:
    pass: d96a kl07 o0m2 vpq5
    differs: does-not-end-at-bel swallows-format-effectors
  PARSE.UNKNOWN-ESC:
    pass: 5ue3 i063 jcep lrnn vg7j vpq5 yqq3
  PARSE.UNKNOWN-OSC:
    pass: 1ga7 d96a kl07 vpq5
    differs: swallows-format-effectors
  PASTE.BRACKETED:
    pass: 1ljw 2gwt 2w91 5p7b 6o00 fbjo gnbr ihzi nofd ojk4 wjy9
    blocked: lwbv
  PASTE.NEWLINES:
    unsupported: 0v5d 2w91 e7nr f0fb
    blocked: lwbv
  PASTE.PLAIN:
    pass: 1ljw 2w91 5os3 5p7b 6hs8 ld0u okuq
    blocked: lwbv
  PASTE.QUOTED:
    unsupported: 2w91 7ad6 e3s2 lwbv npqs wy3h
  PFS:
    pass: truk
  PLD:
    pass: truk
  PLU:
    pass: truk
  PM:
    pass: 2pea d96a kl07 vpq5
    differs: does-not-end-at-bel swallows-format-effectors
  PTX:
    pass: truk
  PU1:
    pass: truk
  PU2:
    pass: truk
  PUM:
    pass: d96a
    unobservable: j2ef
  QUAD:
    pass: truk
  REFLOW:
    pass: 46i6 6mqv df1r qkz3 tbj3 vkir vtq9 ytbs
  REFLOW.ALTERNATE:
    pass: 0bmt 3kn2
  REFLOW.CURSOR:
    pass: 0u1f 1n6a 2mlu 4fu4 8ybs fuo0 rehm
    differs: goes-on-after-a-pending-wrap
  REFLOW.STYLES:
    pass: k4dm l2rn
    unobservable: yv1c
  REFLOW.TEXT:
    unobservable: 29pk b8i5 il3x w70b wnmb
  REFLOW.WIDE:
    pass: 0dyx 3hx2 bist p702
    blocked: s24f
  REGIS:
    pass: aa4y dh83 qd74 vpq5
  REP:
    pass: 01d0 16ww 1v2a 23ab 44ek 4813 4ikk 5j57 6ag9 6u62 6zpr 8xaw b2r2 bwg9 d758 ddny efmd fc8e gmwl hay7 jii5 knpo mfh7 mi3d n4ge nime pa1u pu8w pzrl sk7t v3pm vpq5
    fail: bottom-left/n=past bottom-right/n=0 bottom-right/n=1 bottom-right/n=absent bottom-right/usual insert-mode/n=0 insert-mode/n=1 insert-mode/n=absent insert-mode/n=past insert-mode/usual middle/n=255 middle/n=256 middle/n=past on-bottom-margin/n=past top-left/n=past top-right/n=0 top-right/n=1 top-right/n=absent top-right/usual wraps-as-text-does
    differs: fresh middle/n=32767 middle/n=32768 middle/n=4294967297 middle/n=65535 middle/n=65536 middle/n=huge prints-nothing-after-a-c1-control prints-nothing-after-a-c1-control/split=1 prints-nothing-after-a-c1-control/split=2 prints-nothing-after-a-c1-control/split=3 prints-nothing-after-a-c1-control/split=4 prints-nothing-after-a-control-function prints-nothing-after-another-rep
  RESIZE:
    pass: 45pv nge9 qboh uwj7 xg0v
  RESIZE.HEIGHT:
    pass: fkkb w20s
    differs: brings-rows-back-from-the-history
    unobservable: z2er
  RESIZE.REPORT:
    blocked: 7gl5 efr4 kvld
  RESIZE.SETTINGS:
    pass: 0cza 3bxk h8pe ie00
    differs: clears-a-scrolling-region
  RI:
    pass: 02zs 164z 1e1g 7k4k 8c95 9emj a6jh akah b29t bnmg dydw fkrl h9wo jpit kbjk kdmy na19 npde nsqy o1jq oics tooe vdwq vpq5 wi5z ws7c z5nz zrpi
    differs: cancels-a-pending-wrap-as-it-scrolls
    blocked: nkay vls0
  RIS:
    pass: 02zs 0a1o 108n 1qol 202y 29ud 2w91 3nte 5amn 6bw0 7abu 8c95 9q5f atr8 b29t bmkp bnmg br93 dsdr dydw f8nt fhhl fk7k fkrl ftr1 gsvu gwqu jpit ktlb l8oa mqqt mv00 ngp2 niji nqzf o0le oklr ooxn pxsd spgx tm89 tnmt tooe uzn6 v9o3 vpq5 x2v5 x67v xh2r
    differs: after/DECSCNM after/DECSET.1005
    blocked: 090s 0rau 4k5v 6uvt 7dhj 9gii b78s ef6c efr4 hewj hse6 i2dm iths izco j3wg k6vf k8y4 l405 m168 mg92 nteq nw6h nx7h pqw7 puxn q84u q8pt rns8 sm68 sn1l wcq1 zzth
    unobservable: 0v5d 1zgo 22fu 7p1r af6h cb79 cr6e ftzu hu3j i3h1 jd2l kmrk lwbv rjo0 urbx wsx0 zyh2
  RM:
    pass: 48wg aaga
    fail: goes-on-past-a-mode-that-it-does-not-know
  RS:
    pass: d96a
  S7C1T:
    pass: d96a na19 w4l4
  S8C1T:
    pass: 7d8k kcei
    blocked: xlz2
  SATM:
    pass: d96a
    unobservable: j2ef
  SCORC:
    pass: na19
    unsupported: 1jk0 2j9g 3nte 5amn 7p1r 9q5f br93 dsdr f8nt kmrk urbx x2v5
    blocked: 090s 1mn5 iosf k8y4 nx7h q3mj q84u sm68 spgx zaee
    unobservable: cr6e
  SCOSC:
    pass: na19 s292
    fail: leaves-the-cursor-where-it-is split
    differs: saves-the-pen saves-what-decrc-restores
    blocked: 02zs 164z 4d1c akah b29t bnmg dydw fkrl kbjk l661 nsqy ps09 tooe wi5z ws7c zrpi
  SCS.0:
    pass: 24it 7ayi cup4 do15 t6z1 u7g7 vnub
    differs: has-a-blank-in-place-of-the-underscore has-mathematical-signs-and-the-pound
  SCS.1:
    pass: d96a
    unsupported: b6v5
  SCS.2:
    pass: d96a
    unsupported: b6v5
  SCS.4:
    pass: na19 q8pt
    blocked: 2p8s 5e9t xqzi
  SCS.5:
    pass: na19 q8pt
    blocked: xqzi
  SCS.6:
    pass: na19 q8pt
    blocked: xqzi
  SCS.7:
    pass: na19 q8pt
    blocked: xqzi
  SCS.9:
    pass: na19 q8pt
    blocked: ncm5 xqzi
  SCS.A:
    pass: nwpq uq2v uqlj
    differs: is-the-upper-half-of-latin-1-on-a-later-terminal
    blocked: 65mp
  SCS.B:
    pass: gwqu kak4 rou6
  SCS.C:
    pass: na19 q8pt
    blocked: 2p8s 5e9t xqzi
  SCS.DEC-CYRILLIC:
    pass: d96a
  SCS.DEC-GREEK:
    pass: d96a
  SCS.DEC-HEBREW:
    pass: d96a
  SCS.DEC-TURKISH:
    pass: d96a na19
    blocked: iqx6
  SCS.E:
    pass: na19 q8pt
    blocked: 2p8s 5e9t xqzi
  SCS.FRENCH-F:
    pass: na19 q8pt
    blocked: xqzi
  SCS.GRAVE:
    pass: na19 q8pt
    blocked: ncm5 xqzi
  SCS.GREEK:
    pass: d96a na19
  SCS.H:
    pass: na19 q8pt
    blocked: 2p8s 5e9t xqzi
  SCS.HEBREW:
    pass: d96a na19
    blocked: iqx6
  SCS.ISO-CYRILLIC:
    pass: d96a
  SCS.ISO-GREEK:
    pass: d96a
  SCS.ISO-HEBREW:
    pass: d96a
  SCS.K:
    pass: na19 q8pt
    blocked: 2p8s 5e9t xqzi
  SCS.LATIN-1:
    unsupported: nkuo q8pt rqhr
    blocked: ncm5
  SCS.LATIN-2:
    pass: d96a
  SCS.LATIN-5:
    pass: d96a
  SCS.PORTUGUESE:
    pass: na19 q8pt
    blocked: 5e9t ncm5 xqzi
  SCS.Q:
    pass: na19 q8pt
    blocked: 2p8s 5e9t xqzi
  SCS.R:
    pass: na19 q8pt
    blocked: 2p8s 5e9t xqzi
  SCS.RUSSIAN:
    pass: d96a na19
  SCS.SERBO-CROATIAN:
    pass: d96a na19
    unsupported: 863z
    blocked: iqx6
  SCS.SUPPLEMENTAL:
    unsupported: 4su8 rqhr ski0
  SCS.SUPPLEMENTAL-GRAPHICS:
    unsupported: fr6p q3ko rqhr
    blocked: ncm5
  SCS.SWISS:
    pass: na19 q8pt
    blocked: 2p8s 5e9t xqzi
  SCS.TECHNICAL:
    unsupported: 10vy 4mrx ejjo x8jy
    blocked: ncm5
  SCS.TURKISH:
    pass: d96a na19
    blocked: iqx6
  SCS.Y:
    pass: na19 q8pt
    blocked: 2p8s 5e9t xqzi
  SCS.Z:
    pass: na19 q8pt
    blocked: 2p8s 5e9t xqzi
  SD:
    pass: 0ccj 1fi7 1wmc 1y4j 27fu 34gb 47ox 4813 4oxk 4ptg 4r87 4y47 80sw 82qy 8c7w 8esc 8n79 8rnq 8suy 9atm 9gew 9tpb b3hv bj2k c23f chod cm8x cn3x d6la d758 dnj2 dujy dy7g e4dn eu8t f1w8 fc5u g5v2 gaqi gg4f gj8u h3tn h7gm h8yo idx6 kk61 krk3 kslf kxvf l4te l8q8 lgna mf7q n16c na19 nhbv nime nmmt oamz okg0 p67s pa1u pt6z q66b qfiv roeb syii t2k7 t3oo t3wg tj06 tp08 tt0s tzqn ubh3 v8b4 vpq5 w1k0 wfdq wy9a xa90 xch9 xiuv y5vg yirf z3ja zisw
    differs: above-margins/n=0 alternate/n=0 below-margins/n=0 box-origin/n=0 coloured/n=0 inside-box/n=0 inside-margins/n=0 inside-sides/n=0 left-of-margins/n=0 middle/extra middle/n=0 middle/n=4294967297 on-left-margin/n=0 on-right-margin/n=0 origin/n=0 right-of-margins/n=0 wrap-pending/n=0
    blocked: vls0
  SD.CARET:
    unsupported: 27fu 4813 4ikk 4r87 82qy b3hv chod d758 dy7g hay7 krk3 l7ho n16c na19 nime okg0 pa1u pokr roeb t3wg vpq5 wy9a xiuv yirf
  SDS:
    pass: truk
  SEE:
    pass: 3ikt d96a j9ln wwj1
  SGCI:
    pass: truk
  SGR:
    pass: 1esb 1m09 dg9h e7j3 ejqs fc2r jt0d njlm o2of yfja
  SGR.0:
    pass: 02zs 1e1g 3nte 5amn 9q5f a6jh arbl b29t br93 dsdr dupm f8nt h9wo or40 vpq5 waiq x2v5
    blocked: nkay
    unobservable: 7p1r cr6e kmrk urbx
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
    unobservable: nbnd
  SGR.20:
    pass: d96a l4ah
  SGR.21:
    pass: xu4r
    differs: is-saved-with-the-cursor-along-with-a-single-underline
    unsupported: r84y
    unobservable: dgcv na19
  SGR.22:
    pass: dard gbas iw96
    unobservable: szfi
  SGR.23:
    pass: iw96 n2qq
  SGR.24:
    pass: iw96 pq14
    unobservable: knt1
  SGR.25:
    unobservable: 45s9 iw96
  SGR.26:
    pass: d96a l4ah
  SGR.27:
    pass: iw96 unxa
  SGR.28:
    unobservable: f8v6 iw96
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
    differs: ignores-a-colour-whose-blue-is-256 ignores-a-colour-with-a-part-over-255 ignores-a-colour-with-an-empty-part
    unobservable: 6lwd dlfs i8hu n5xx u692 wdz4
  SGR.38.2.COLON:
    differs: ignores-a-colour-whose-blue-is-256
    unobservable: 5wmj 64mn 91gv cxel n1x7 n5xx rmad x1ed
  SGR.38.5:
    pass: 09hj 0k9d 11bo 1e1g 1val 3nny 3v8r 6z9g 8op1 91tf a6jh byhm cdn0 d758 h9wo im34 kb8y kyot lan1 m50s mval pnn7 rmad tutv v4hu vpq5 zl1a
    differs: takes-an-index-that-is-cut-off-as-0
    unsupported: lctp
    blocked: nkay nuat
  SGR.38.5.COLON:
    pass: byhm cxel kb8y kyot n1x7 rmad tutv
    differs: skips-a-part-after-the-index takes-an-empty-index-as-0
  SGR.38.COLON:
    pass: hi5a
    differs: skips-a-colour-without-its-blue skips-a-colour-without-its-index
  SGR.39:
    pass: ka8z wxhf
  SGR.4:
    pass: 77vx na19 wfkd
  SGR.4.0:
    pass: iw96 pq14
  SGR.4.1:
    pass: rerr rmad
  SGR.4.2:
    pass: ephi
    unobservable: rmad to86
  SGR.4.3:
    unobservable: 7igf evou mx8a rmad xb74
  SGR.4.4:
    unobservable: ig8f rmad
  SGR.4.5:
    unobservable: hs64 rmad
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
    differs: ignores-a-colour-whose-blue-is-256 ignores-a-colour-with-a-part-over-255 ignores-a-colour-with-an-empty-part
    unobservable: 6lwd dlfs ev8k i8hu n5xx u692 wdz4
  SGR.48.2.COLON:
    differs: ignores-a-colour-whose-blue-is-256
    unobservable: 5wmj 64mn 91gv n1x7 n5xx rmad x1ed
  SGR.48.5:
    pass: 09hj 0k9d 11bo 1e1g 1val 3nny 3v8r 8op1 a6jh byhm cdn0 d758 h9wo im34 kb8y lan1 m50s mval pnn7 rmad tutv v4hu vpq5 zl1a
    differs: takes-an-index-that-is-cut-off-as-0
    unsupported: lctp
    blocked: nkay
  SGR.48.5.COLON:
    pass: byhm kb8y n1x7 rmad tutv
    differs: skips-a-part-after-the-index takes-an-empty-index-as-0
  SGR.48.COLON:
    pass: hi5a
    differs: skips-a-colour-without-its-blue skips-a-colour-without-its-index
  SGR.49:
    pass: hqqh ka8z
  SGR.5:
    unobservable: 3dpp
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
    unobservable: 3dpp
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
    unobservable: l9m5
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
    differs: leaves-the-foreground-alone skips-the-value-and-its-parts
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
    unsupported: 0884 16ww 1fi7 1wmc 1y4j 27fu 2alj 34gb 3adg 44ek 47ox 4813 4ikk 4lzm 4mkz 4oxk 4ptg 4r87 5j57 6ag9 788j 80sw 82qy 8a7j 8c7w 8esc 8h2e 8n79 8rnq 8suy 9atm 9flv 9gew 9tpb 9zni amrn atoa b3hv b72e c23f chod cm8x cn3x d6la d758 dcjx ddny dnj2 dujy dy7g e4dn eqx6 esqs eu8t f1w8 fc5u fgfk fvii g3hg g5v2 gaqi gg4f giq2 gj8u h3tn h7gm h8yo hay7 hpbb idx6 ijk6 jfww jhtn jii5 kk61 kslf kxvf l7ho l8q8 lgna mf7q mi3d n16c n4ge na19 nhbv nime nmmt noze ntun o1ge oamz okg0 p67s pa1u pbkj pokr pt6z pugy q66b qfiv qoc2 r0uq ra9d rh48 roeb s60k sk7t swwa sx1w syii t2k7 t3oo t3wg t9tk tmth tp08 tt0s txna tzqn u7s9 ubh3 uvfc v259 v3pm v8b4 vmar vn5r vpq5 w0ue w1k0 wb30 wfdq wl61 wy9a xa90 xifo xiuv xobp xssm y5vg y793 yirf yo9h z3ja zisw
    blocked: vls0
  SM:
    pass: aaga zwnp
    fail: goes-on-past-a-mode-that-it-does-not-know
  SO:
    pass: 1a0o m9x6 n94s
  SOH:
    pass: d96a
  SOS:
    pass: 2pea d96a kl07 riy0 vpq5
    differs: does-not-end-at-bel
  SPA:
    unsupported: 02zs 0a1o 3z4f akah bt9f kydu l5bd r0op vpq5 vuoi
  SPI:
    pass: truk
  SR:
    unsupported: 0884 16ww 1fi7 1wmc 1y4j 27fu 2alj 34gb 3adg 44ek 47ox 4813 4ikk 4lzm 4mkz 4oxk 4ptg 4r87 5j57 6ag9 788j 80sw 82qy 8a7j 8c7w 8esc 8h2e 8n79 8rnq 8suy 9atm 9gew 9tpb 9zni amrn atn0 atoa b3hv b72e c23f chod cm8x cn3x d6la d758 dcjx ddny dnj2 dujy dy7g e4dn eqx6 esqs eu8t f1w8 fc5u fgfk fvii g3hg g5v2 gaqi gg4f giq2 gj8u h3tn h7gm h8yo hay7 hpbb idx6 ijk6 jfww jhtn jii5 kk61 kslf kxvf l7ho l8q8 lgna mf7q mi3d n16c n4ge na19 nhbv nime nmmt noze ntun o1ge oamz okg0 p67s pa1u pbkj pokr pt6z pugy q66b q7es qfiv qoc2 r0uq ra9d rh48 roeb s60k sk7t swwa sx1w syii t2k7 t3oo t3wg tmth tp08 tt0s txna tzqn u7s9 ubh3 uvfc v259 v3pm v8b4 vmar vn5r vpq5 w0ue w1k0 wb30 wfdq wl61 wy9a xa90 xifo xiuv xobp xssm y5vg y793 yirf yo9h z3ja zisw
    blocked: vls0
  SRM:
    pass: 3qe3
    unobservable: 5nfv o5nw ry7z wdct
  SRS:
    pass: truk
  SRTM:
    pass: d96a
    unobservable: j2ef
  SS2:
    pass: ac7w nj6v oq1k rarx veq0
  SS3:
    pass: 4j41 ac7w rarx veq0
  ST:
    pass: h1xp
  STS:
    pass: truk
  STX:
    pass: d96a
  SU:
    pass: 0ccj 1e1g 1fi7 1wmc 1y4j 27fu 2x6s 34gb 47ox 4813 4ikk 4mkz 4oxk 4ptg 4r87 4y47 80sw 82qy 8c7w 8esc 8n79 8rnq 8suy 9atm 9gew 9tpb a6jh b3hv bj2k c23f chod cm8x cn3x d6la d758 dcjx dnj2 dujy dy7g e4dn eu8t f1w8 fc5u fgfk g3hg g5v2 gaqi gg4f giq2 gj8u h2u5 h3tn h7gm h8yo h9wo hay7 idx6 kk61 kslf kxvf l4te l7ho l8q8 lgna mf7q n16c na19 nhbv nime nmmt noze oamz okg0 p67s pa1u pt6z q66b qfiv r0uq roeb si0q syii t2k7 t3oo t3wg tj06 tp08 tt0s tzqn ubh3 v259 v8b4 vmar vn5r vpq5 w0ue w1k0 wb30 wfdq wy9a xa90 xch9 xiuv y5vg yirf z3ja zisw
    differs: middle/n=4294967297
    blocked: nkay vls0
  SUB:
    pass: 1n2b 3qe3 630r h72l pauk v89w
  SYN:
    pass: d96a
  TBC:
    pass: 7l3c ag6z d758 dofc enmv hay7 hbyu na19 sm9u uzs2 vpq5 wg48
    differs: middle/which=4294967296 middle/which=5
  TBC.3:
    pass: 0zwk 6fvr
  TEXT:
    pass: blsl h7ho qgw3 rzx3 vpq5 ykc6
  TEXT.CLUSTER:
    pass: 04qj 0can 1si1 24v0 2840 39oo 4a6d 5l8c 6ero 76ls 76ol 8r8f 9yr8 a4p9 aoex az8f c9sm cjk9 cq2m d8xi edf7 fdmv fzwk h444 itgh jn7i jw7r m4sz mhr5 nwqy pf2b qan4 qhu4 qk5n t716 xfvw xiyo xmqp xsyi z69e
    differs: erased/conjunct erased/flag erased/jamo erased/joiners kept/flag kept/jamo kept/joiners measured-before-last-column/flag measured-before-last-column/jamo measured-before-last-column/joiners measured-in-last-column/flag measured-in-last-column/jamo measured-in-last-column/joiners measured/conjunct measured/flag measured/jamo measured/joiners measures-a-family overwritten/flag overwritten/jamo overwritten/joiners shifted/flag shifted/joiners split split-across-writes/flag split-across-writes/jamo split-across-writes/joiners
    blocked: puxn
  TEXT.CLUSTER.2027:
    pass: na19
    blocked: 04qj 0can 0f8j 1a1n 1e1g 1si1 24v0 2840 2oc4 2zx4 39oo 4a6d 5j0f 5l8c 6ero 76ls 76ol 8r8f 9yr8 a4p9 a6jh aoex az8f bb0f bgcy blvo c9sm cao6 chji cjk9 cq2m d8xi dz9f e3th edf7 fdmv fzwk h444 h9wo iad5 itgh jn7i jw7r kg6p khck l0ad lvl1 m0u0 m4sz mhr5 nkay nwqy p3tx pf2b phuv q552 q9ic qan4 qfek qhu4 qk5n sfit t1ml t716 t787 u03q vpq5 w4zd x5lh xfvw xiyo xmqp xsyi zzwv
  TEXT.COMBINING:
    pass: 0sbo 1e0t 2ree 6y03 8qny ehxo jqck kgj0 lrg8 vpq5 vuat wbzq whjh zeu9
    differs: takes-no-cell-on-an-inserted-row
  TEXT.EMOJI:
    pass: 1tiw 3cpp 46g3 4q12 cy9s j7ih nq3w o4dt pr7k vpq5 yjjg
    differs: leaves-the-one-before-it-when-it-has-no-room leaves-the-pen-colour-in-a-half-that-is-cut-off
    unobservable: uw3c
  TEXT.MALFORMED:
    pass: 1azw co1r icdw kd8a lco0 qfiy qguc vpq5
    differs: a-control-after-a-lead-byte-is-obeyed a-control-sequence-after-a-lead-byte-is-obeyed
  TEXT.UTF8:
    pass: 0qrh 1i84 5xy8 9ep8 b0b9 d1fx dwwl f2jl fgxi gg2m h3n9 mwwe niui r8eh sz8f t2vx vpq5 w1hr y2lf zg4g
  TEXT.WIDE:
    pass: 1tiw 358v 3cpp 46g3 86t8 a7xw ck8g e959 eq73 ndjf nfpi oo8h r6v2 szvu t7zq v83f vpq5 x973 xe8e yf82 zxmn
    fail: pushes-the-line-two-cells-in-insert-mode
    differs: blanks-both-of-two-that-it-overlaps is-blanked-when-its-left-half-is-overwritten is-dropped-in-the-last-column-without-autowrap
    blocked: 0ux4
  TMUX.PASSTHROUGH:
    differs: reaches-the-outer-terminal split
  TSM:
    pass: d96a mkmg na19 x0zf
    unobservable: j2ef
  TSS:
    pass: truk
  TTM:
    pass: d96a
    unobservable: j2ef
  US:
    pass: d96a
  VEM:
    pass: bgvt d96a na19
    unobservable: j2ef
  VPA:
    pass: 0cfq 0l0z 0x0u 1ck3 1e1g 1rz0 1z58 20bj 4f7d 4r87 5ccl 5foo 82fh 8kae a6jh aeil d758 dyav e4dn eo4g fa5t fm0q fyip gbob h9wo hay7 hdkb idx6 ihg2 iqx6 j9od jchk jx2o k6ji ls6n mf7q na19 nsu2 psfp q1h9 qw0k rdgr svy3 t5ys um8w ux81 v3kc vn2m vpq5 wlyv xevj y5vg zbq5
    differs: middle/line=4294967297
    blocked: nkay
  VPR:
    pass: 0ccj 1fi7 27fu 4813 4ikk 4oxk 4r87 4y47 5j57 6ag9 6u62 82qy 8c7w 8n79 8p78 9atm amrn atoa b3hv bj2k bwg9 c23f c32w chod cn3x d758 dnj2 dy7g e4dn efmd fgfk g3hg g5v2 gg4f h7gm h8yo hay7 idx6 ijgj jii5 knpo knuk kxvf l7ho l8q8 lqqu mf7q mi3d na19 nime noze o1ge oamz okg0 pa1u pu8w ql4d qoc2 roeb rp92 si0q t2k7 t3wg tj06 tmth tt0s tzqn v259 v3pm vn5r vpq5 wfdq wy9a xa90 xch9 xirm xiuv y5vg yirf z1la z3ja zg1y
    differs: counts-from-the-margins-if-the-cursor-was-restored-before-them middle/n=4294967297 middle/n=huge
  VT:
    pass: 164z b29t dydw fhhl knuk na19 ws7c
  VT125.WAVEFORM:
    pass: truk vpq5
  VT52.ANSI:
    blocked: 2odn esfc h3iq lggq ugqm urk6
  VT52.ASCII:
    blocked: emxv
  VT52.CUB:
    pass: na19
    blocked: 02zs 164z akah dydw h3tk kbjk mmdz nsqy vpq5 zrpi
  VT52.CUD:
    pass: na19
    blocked: 02zs 164z 8sby a1tv akah dydw kbjk nsqy svcl vpq5 zrpi
  VT52.CUF:
    pass: na19
    blocked: 02zs 164z akah dydw kbjk ms8n nsqy svcl vpq5 zrpi
  VT52.CUP:
    pass: na19
    blocked: 0cwd 4kd6 jnhm jybb u6ft vpq5 wy2v
  VT52.CUU:
    pass: na19
    blocked: 02zs 164z akah dydw kbjk nsqy pex6 svcl vpq5 w96z zrpi
  VT52.ED:
    pass: na19
    blocked: 02zs 164z akah dydw kbjk nsqy qyqe vpq5 zrpi
  VT52.EL:
    pass: na19
    blocked: 02zs 164z 2oif akah dydw kbjk nsqy vpq5 zrpi
  VT52.GRAPHICS:
    blocked: 7omv lg8y mgfo
  VT52.HOME:
    blocked: 02zs 164z 1n28 akah dydw kbjk nsqy vpq5 zrpi
  VT52.IDENTIFY:
    blocked: 5s4a
  VT52.KEYPAD:
    pass: vuzg
    blocked: d96a vodk
  VT52.NUMERIC:
    pass: vuzg
    blocked: d96a vodk
  VT52.RI:
    blocked: 02zs 164z akah dydw kbjk kfbm nsqy pex6 vpq5 zrpi
  VTS:
    pass: d96a na19
  XTCHECKSUM:
    pass: d96a na19 vpq5
    blocked: 0zm3 3x1v 6jts 6l7m 6xoq bbhu dj7z f8oz fs68 g4zn gxv0 hf00 hlfb lxnq nuzq ovb2 uq0q v4k3 vqai wr4e ys82 zfgx
  XTFMTKEYS:
    pass: b32z czy0 yq4c
    unsupported: 23fl
  XTGETTCAP:
    unsupported: 1e1g 2ew6 6005 6dgn 6qf0 a6jh f0fs fdke h9wo jjy3 ond8 vpq5
    blocked: nkay
  XTGETTCAP.EXTENSIONS:
    unsupported: 1e1g 6y6l 8itu 8u7v a6jh h9wo hi1e lb23 vpq5 wztu zg88
    blocked: nkay
  XTGETXRES:
    unsupported: 6005 ance i4z6 ond8 vpq5 wox4
  XTHIMOUSE:
    pass: na19 pv6h
    differs: does-not-scroll
    unsupported: 4rde wkaf
  XTMODKEYS:
    pass: 8r8d
    unsupported: ktlb
    blocked: kkez lner tkht v7ed w374 w6x5
    unobservable: czy0 eg11 o2jj u45o yls3
  XTMODKEYS.DISABLE:
    pass: 3qe3
    unsupported: vpqs
    unobservable: ebgn ox4s
  XTMODKEYS.MASK:
    pass: 8r8d j9ln mhhh u45o
    unsupported: 6gb9
  XTPOPCOLORS:
    pass: 7qf8
    blocked: 2vox 4w4n 6ty4 nw6h tvj8 uocz zl70
  XTPOPSGR:
    pass: d96a njex r7o4 wzc0
    unsupported: 5umc 6xjo j88c
  XTPOPSGR.ALIAS:
    blocked: ifc5 spvn
  XTPUSHCOLORS:
    pass: 7qf8
    blocked: j7tq vaw7 xaan
  XTPUSHSGR:
    pass: 0n12 d578 vmxa
    blocked: 0n9c 5jdb 99kp b6fh b88z c80w f8nt h9rh lnnr npyy q0ai s5dn v2cd vlom w7lz xddq y7mt y8pn yitx
    unobservable: 63jz cz5d hhfi j7y6 xnmr
  XTPUSHSGR.ALIAS:
    blocked: 4cy5 b6fh b88z c80w f8nt h9rh s5dn vlom w7lz y8pn
    unobservable: 643m
  XTQFMTKEYS:
    unsupported: 7i4r 92o9 cvro
  XTQMODKEYS:
    pass: 1e1g 8r8d a6jh cvro h9wo na19
    differs: after/XTMODKEYS/resets-an-option-that-has-no-value answers-for-each-option-in-a-list reports-the-keyboard-keypad-and-string-options reports-the-option-for-function-keys reports-the-options-for-modifier-and-special-keys
    blocked: i3h1 k6vf nkay
  XTREPORTCOLORS:
    unsupported: 39q4 aust p48m u2pe
  XTREPORTSGR:
    unsupported: 0uhg 148q 2epv 2lgn 36py 3ojn 3x1v 4im7 5w77 6ojv 6u87 73xs 7rt5 7xlk 97ds 99cd 9bho a50m akm3 b4yr b8h0 ba0i bbhu bh4z bihq c0uv ctl6 cwt1 e2dj eb18 eqdg esmf f3tb gd49 gt62 h52f hbuh hrdl ilho iwya jlu9 k5n4 l6ij lkpm m4xf nt6d nv5f nwcr o76v oqrb p8mq pjsp polp q2m4 q6bi q8vu q9p9 qxne rjk9 s5lr sgnj si49 sjh0 u1nt vazd vjj5 vpq5 w9oz xqfa xxzj yh7k z8hv
  XTRESTORE:
    pass: 8do4
    unsupported: 0m4z 278f 2c79 4h3o ass0 e4ui fazm lo07 pqqv steh w65a yxze
    blocked: 213o 50rw 7dmh e1f5 fb8h p3pe pau1 psxc w2so
    unobservable: o2hd sc87 tw0y
  XTRMTITLE:
    blocked: zcsn
    unobservable: 290t 7qf8 a344 dw3x pdez
  XTSAVE:
    pass: 1s3z 3qe3
    blocked: sso9 z4d5
  XTSETTCAP:
    pass: 347x
  XTSHIFTESCAPE:
    pass: 1s3z 3qe3
    unobservable: hl4d wj45
  XTSMGRAPHICS:
    unsupported: 9fge a1tv d8gs gqwb kops q9j4 yxg2
  XTSMGRAPHICS.SET:
    unsupported: 1xbo 20wg 32ji du9t
    blocked: 1dy4 xt5v
  XTSMPOINTER:
    pass: 3qe3
    unobservable: 586p 657k
  XTSMTITLE:
    blocked: s24n
    unobservable: 28ck 2twd 7qf8 9eq8 dw3x hkhm nrqe
  XTTITLEPOS:
    unsupported: 39q4 o9o5
  XTVERSION:
    pass: 1e1g a6jh h9wo nuzq rh0u
    differs: does-not-answer-another-request
    blocked: nkay
  XTWINOPS.1:
    pass: 7qf8
    unobservable: yxay
  XTWINOPS.10:
    pass: k9ri
    unsupported: zft3
    unobservable: 45sn
  XTWINOPS.11:
    unsupported: 27ei dgyn
  XTWINOPS.13:
    unsupported: 74cq
  XTWINOPS.13.2:
    unsupported: 74cq
  XTWINOPS.14:
    unsupported: k2gm
  XTWINOPS.14.2:
    unsupported: k2gm
  XTWINOPS.15:
    unsupported: k2gm
  XTWINOPS.16:
    unsupported: k2gm
  XTWINOPS.18:
    unsupported: 1e1g 77xh 7qf8 a6jh h9wo j54i
    blocked: nkay y93b
  XTWINOPS.19:
    unsupported: xbp5
  XTWINOPS.2:
    pass: 7qf8
    unobservable: 7tqs
  XTWINOPS.20:
    unsupported: cb79 js3d juy4 pt5r s4b3
  XTWINOPS.21:
    unsupported: cb79 js3d juy4 lv2t pt5r s4b3 ztf4
  XTWINOPS.22:
    pass: 7qf8
    unobservable: 41yw 7zkg ad07 ep9v mjff rz06 sf57 u8oq
  XTWINOPS.22.SLOT:
    pass: 3qe3
    unobservable: pk2u ps82 w1ll
  XTWINOPS.23:
    unobservable: 3agh 3ybc 6ty4 7qf8 94wj cb79 foo1 xm4a zl70
  XTWINOPS.23.SLOT:
    unobservable: enq5
  XTWINOPS.3:
    pass: 7qf8
    blocked: 9e0e ovdt
    unobservable: 7wyf 9csd
  XTWINOPS.4:
    unsupported: dc34 sm9w t25l
    blocked: 7i9n kbmj
  XTWINOPS.5:
    pass: 7qf8
  XTWINOPS.6:
    pass: 7qf8
  XTWINOPS.7:
    pass: 7qf8
  XTWINOPS.8:
    pass: 134q 15fq oo9v
    fail: moves-the-edge-at-which-text-wraps takes-rows-and-then-columns
    differs: inside-margins/height=30 inside-margins/height=absent inside-margins/usual inside-margins/width=90 inside-margins/width=absent keeps-the-columns-when-they-are-missing keeps-the-rows-when-they-are-missing keeps-the-text-and-the-cursor makes-the-screen-larger middle/height=30 middle/height=absent middle/usual middle/width=90 middle/width=absent origin/height=30 origin/height=absent origin/usual origin/width=90 origin/width=absent resets-the-margins takes-numbers-past-255
    crash: fills-the-display-when-the-size-is-too-large grows-no-further-than-the-display
  XTWINOPS.9:
    pass: pkm6 uijx
    unsupported: 6zpk c1m2
    unobservable: anh5
  ZDM:
    pass: d96a
...
