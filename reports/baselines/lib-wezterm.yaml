# Written by `vtproof check --update-baseline`. A case with a finding is named; any other is
# four characters made from its name.
format: 2
revision: 7
target: lib:wezterm
version: tattoy-wezterm-term 0.1.0-fork.5
profile: xterm
entries:
  ACK:
    pass: d96a
  ANNOUNCE.1:
    pass: d96a na19
    unsupported: ba3l s91r
    blocked: 5ipv atr8 krgh x9ox
  ANNOUNCE.2:
    pass: d96a na19
    unsupported: ba3l s91r
    blocked: 5ipv atr8 krgh
  ANNOUNCE.3:
    pass: d96a e53i na19
    unsupported: ba3l
    blocked: 5ipv atr8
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
    pass: 02zs 1e1g 6z0b 7k4k 8c95 a6jh akah b29t dydw fkrl h3tk h9wo jpit kbjk kdmy mmdz na19 nkay nsqy o1jq vdwq
  C0-SET:
    pass: truk
  C1-SET:
    pass: truk
  CAN:
    pass: 1n2b 3qe3 630r pauk v89w
  CBT:
    pass: 1y4j 3adg 47ox 4ikk 4mkz 4ptg 5j57 5kgy 788j 80sw 82qy 8suy 9gew 9tpb amrn atoa chod cm8x d758 dujy dy7g e4dn fc5u fgfk giq2 h3tn h7gm jii5 js26 kk61 kxvf mi3d mmdz na19 nime nmmt o1ge okg0 p67s pa1u pt6z q66b qfiv r0uq syii t3oo t3wg tmth tp08 v3pm vdre vmar vpq5 wb30 wfdq wy9a xiuv zisw zq4e
    differs: box-origin/n=0 box-origin/n=1 box-origin/n=absent box-origin/n=past box-origin/usual middle/extra middle/n=4294967297 wrap-pending/n=0 wrap-pending/n=1 wrap-pending/n=absent wrap-pending/n=last wrap-pending/n=past wrap-pending/usual
    hang: middle/n=huge
  CHA:
    pass: 05tu 0svr 192v 1e1g 3qf4 3tbd 3zes 4r87 4yh4 5wq6 609a 7c7g 8dc6 8fhy 95vh 9mt0 9wip a6jh akps anp6 bxfm d758 dis4 dysu e4dn h6us h9wo idx6 j5vo jsxl kg3s ljor maja mf7q mguh mqhy mzgm na19 nkay nl2t nsfj oqxp rfjs snzh stn5 swds tkrm uhqa vpq5 y4ec y5vg
    differs: goes-to-the-top-margin-if-the-cursor-was-restored-above-it middle/column=4294967297 middle/extra wrap-pending/column=past
  CHT:
    pass: 1y4j 47ox 4813 4ikk 4mkz 5j57 6ag9 80sw 82qy 8n79 8rnq 8suy 9tpb amrn atoa c23f chod cm8x cn3x d758 dujy dy7g e4dn egr5 fc5u fgfk gaqi giq2 h3tn h7gm idx6 jii5 kk61 kxvf l8q8 mf7q mi3d nime nmmt o1ge oamz okg0 p67s pa1u q66b qfiv qoc2 r0uq t3oo t3wg tmth tp08 tvaw tzqn u6ft v259 v3pm vmar vn5r vpq5 wb30 wfdq wy9a xiuv zisw
    differs: middle/extra middle/n=4294967297
    hang: middle/n=huge
  CMD:
    pass: truk
  CNL:
    pass: 0ccj 1fi7 27fu 47pc 4813 4ehg 4ikk 4oxk 4r87 4y47 5j57 6ag9 6u62 82qy 8c7w 8n79 8p78 9atm amrn atoa b3hv bj2k c23f c32w chod cn3x cuap d758 dnj2 dy7g e4dn efmd fgfk g3hg g5v2 gg4f h7gm h8yo idx6 ijgj jii5 knpo ktbn kxvf l7ho l8q8 lqqu mf7q mi3d n16c n7r6 na19 nime noze o1ge oamz okg0 pa1u pu8w qoc2 qw5o roeb rp92 si0q t2k7 t3wg tj06 tmth tt0s tzqn v259 v3pm vn5r vpq5 wfdq wy9a xa90 xch9 xirm xiuv y5vg yirf z3ja zg1y
    differs: left-of-box-top/n=0 left-of-box-top/n=1 left-of-box-top/n=absent left-of-box-top/n=last left-of-box-top/n=past left-of-box-top/usual middle/extra middle/n=4294967297
  CPL:
    pass: 0ccj 15qs 1fi7 27fu 3adg 3m3n 47pc 4813 4ehg 4ikk 4oxk 4r87 4y47 5j57 5z9z 6u62 788j 82qy 8n79 8p78 amrn atoa b3hv bj2k bwg9 c23f c32w chod cn3x cuap d758 dnj2 dy7g e4dn efmd fgfk g3hg gg4f h7gm h8yo idx6 ijgj jii5 knpo kxvf l7ho l8q8 mf7q mi3d n16c n7r6 na19 nime noze o1ge oamz okg0 pa1u pu8w qw5o rp92 si0q t2k7 t3wg tj06 tj8y tmth v259 v3pm vn5r vpq5 wfdq wy9a xa90 xch9 xiuv y5vg yirf z1la z3ja
    differs: left-of-box-top/n=0 left-of-box-top/n=1 left-of-box-top/n=absent left-of-box-top/usual middle/extra middle/n=4294967297
    blocked: vls0
  CPR:
    pass: 02zs 164z 1e1g 4b62 a6jh akah b29t bnmg cf1f dydw fkrl h1mt h9wo jpit kbjk kg3s kyxd na19 nkay nsqy svy3 vpq5 vrk1 wgt5 wi5z ws7c zrpi
    differs: reports-no-less-than-1-before-the-margins
  CPR.RECEIVED:
    pass: truk
  CR:
    pass: 02zs 1e1g 4i3b 7k4k 8c95 a6jh akah b29t dydw fkrl h9wo jpit kbjk kdmy ldmq na19 nkay nsqy o1jq vdwq
  CRM:
    pass: i25p j9ln na19
    unobservable: jnfy
  CUB:
    pass: 1e1g 1fi7 1y4j 3adg 47ox 4813 4ikk 4mkz 4ptg 5j57 788j 80sw 82qy 8cyv 8dyt 8n79 8rnq 8suy 9atm 9gew 9tpb a6jh amrn atoa bn4v c23f chod cm8x cn3x d758 dfaq dnj2 dy7g e4dn fc5u fgfk g0z4 gaqi giq2 h3tn h7gm h9wo hbxr idx6 jii5 kk61 kxvf l8q8 lxze mf7q mi3d mmdz na19 nime nkay nmmt o1ge oamz okg0 p64t p67s pa1u pdi9 pt6z q66b qfiv r0uq rc0q ro9v rwkk sm21 syii t3oo t3wg tmth tnmf tp08 tzqn v259 v3pm vmar vn5r vpq5 w1k0 wb30 wfdq wy9a xiuv zisw
    differs: middle/extra middle/n=4294967297
    hang: middle/n=huge
  CUD:
    pass: 0420 0ccj 1e1g 1fi7 1hs1 27fu 47pc 4813 4ehg 4ikk 4oxk 4qun 4r87 4y47 5j57 6ag9 6u62 82qy 8c7w 8n79 8p78 9atm a6jh amrn atoa b3hv beqy bj2k c23f c32w chod cn3x d758 dnj2 dy7g e4dn efmd fgfk g3hg g5v2 gg4f h7gm h8yo h9wo idx6 ijgj jii5 knpo knuk kxvf l7ho l8q8 lqqu mf7q mi3d n16c n7r6 na19 nime nkay noze o1ge oamz okg0 pa1u pfe3 pu8w qoc2 qw5o roeb rp92 rwkk sdo4 si0q t2k7 t3wg tj06 tmth tt0s tzqn v259 v3pm vn5r vpq5 vxyv wfdq wy9a xa90 xch9 xirm xiuv y5vg yirf z3ja zg1y
    differs: middle/extra middle/n=4294967297
  CUF:
    pass: 1e1g 1wmc 1y4j 47ox 4813 4ikk 4mkz 5j57 6ag9 6z0b 80sw 82qy 8n79 8rnq 8suy 9atm 9gew 9tpb a6jh amrn atoa bn4v c23f chod cm8x cn3x d758 dujy dy7g e4dn egr5 fc5u fgfk gaqi giq2 h3tn h7gm h9wo idx6 ioha jii5 kk61 kxvf l8q8 mf7q mi3d n16c na19 nime nkay nmmt o1ge oamz okg0 p64t p67s pa1u pt6z q66b qfiv qoc2 r0uq rwkk sm21 t3oo t3wg tmth tnmf tp08 tzqn u6ft u71u v259 v3pm vmar vn5r vpq5 w1k0 wb30 wfdq wy9a xiuv zisw
    differs: middle/extra middle/n=4294967297
  CUP:
    pass: 05tu 0cfq 0svr 0wov 0x0u 134q 15fq 192v 1ck3 1e1g 1rz0 1z58 20bj 3gp2 3qf4 3tbd 3zes 4f7d 4kd6 4r87 5ccl 5foo 5wq6 609a 6j58 6ljf 7c7g 7t7n 82fh 8dc6 8fhy 8kae 8vr5 95vh 9mt0 9wip a6jh aeil akps anp6 bxfm d758 dis4 dyav dysu e4dn eg6j eo4g fa5t fm0q gbob h6us h9wo hdkb idx6 ihg2 iqx6 j5vo j9od jchk jsxl jx2o jybb k6ji kg3s ljor ls6n maja mf7q mqhy mzgm nkay nl2t nsfj nsu2 oo9v oqxp p2i4 psfp q1h9 rdgr rfjs rwkk snzh stn5 swds t4vd t5ys tkrm uhqa um8w ux81 v3kc vn2m vpq5 wlyv xevj y4ec y5vg zbq5
    differs: middle/column=4294967297 middle/extra middle/line=4294967297 wrap-pending/column=past
  CUU:
    pass: 0ccj 15qs 1e1g 1fi7 1hs1 27fu 3adg 3m3n 47pc 4813 4ehg 4ikk 4oxk 4r87 4y47 5j57 5z9z 6u62 788j 82qy 8n79 8p78 9xne a6jh amrn atoa b3hv beqy bj2k bwg9 c23f c32w chod cn3x d758 dnj2 dy7g e4dn efmd fgfk g3hg gg4f h7gm h8yo h9wo idx6 ijgj jii5 knpo kxvf l7ho l8q8 mf7q mi3d n16c n7r6 na19 nime nkay noze npde o1ge oamz okg0 pa1u pfe3 pu8w qw5o rp92 rwkk sdo4 si0q t2k7 t3wg tj06 tmth v259 v3pm vn5r vpq5 wfdq wy9a xa90 xch9 xiuv y5vg yirf z1la z3ja
    differs: middle/extra middle/n=4294967297
    blocked: vls0
  DA1:
    pass: 1e1g 7qf8 a6jh h9wo nkay nvci o7vc xmwv
  DA2:
    pass: 1e1g 9we9 a6jh h9wo nkay xmwv y2iw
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
    pass: 01d0 0884 0ccj 16ww 1e1g 1wmc 1y4j 2alj 3zxa 44ek 47ox 4813 4ikk 4lzm 4mkz 4oxk 4y47 5hjz 5j57 6ag9 6u62 80sw 82qy 8a7j 8c7w 8esc 8h2e 8n79 8p78 8rnq 8suy 9atm 9tpb a6jh amrn atoa b72e bacw bj2k bn4v bwg9 c23f c32w chod cm8x cn3x d6la d758 ddny dujy dy7g e4dn efmd egr5 eqx6 esqs f1w8 fc5u fgfk fvii g3hg g59g g5v2 gaqi gg4f giq2 gj8u h3tn h7gm h8yo h9wo hkre hpbb idx6 ijgj ijk6 jfww jhtn jii5 kdsx kk61 knpo kxvf kyvg l8q8 lgna lqqu mf7q mi3d n16c n4ge na19 nime nkay nmmt no4n noze ntun o1ge oamz okg0 p64t p67s pa1u pbc4 pbkj ptgi pu8w pugy q66b qfiv qoc2 r0uq ra9d rh48 rp92 rr8z s60k sd3z si0q sk7t sm21 swwa sx1w t00c t2k7 t3oo t3wg tj06 tmth tnmf tp08 tt0s tzqn u7s9 uvfc v259 v3pm vmar vn5r vpq5 w0ue w1k0 wb30 wfdq wl61 wy9a xa90 xch9 xifo xirm xiuv xobp xssm y5vg y793 yo9h z1la z3ja zisw
    differs: middle/extra middle/n=4294967297
  DCSM:
    pass: d96a
  DECALN:
    pass: 02zs 0a1o 48oz 6xo4 7z0o bnmg fkrl jpit kh09 oklr spgx vpq5 w49s
    differs: after/SGR.1 after/SGR.2 after/SGR.3 after/SGR.4.1 after/SGR.5 after/SGR.53 after/SGR.7 after/SGR.8 after/SGR.9 resets-the-underline-colour
    blocked: 6wqb mqqt pxsd vls0
  DECANM:
    pass: 5xk2
    unsupported: 3c60 3nte 4jhg 4re0 5amn 6ctl 7p1r 9q5f br93 cl75 cr6e d468 dsdr e2om f6mo f8nt jjag kmrk sqmv twor u4yi u9xz urbx v0zd vb3p x2v5 xdza yw6b
    blocked: q84u
  DECARM:
    pass: 3qe3
    unobservable: ry7z
  DECAUPSS:
    pass: 3qe3 na19 vpq5
    blocked: ddam mhn1 z8my
  DECAWM:
    pass: 01j8 02zs 0a1o 164z 1e1g 7k4k 8c95 9wmv a3ce a6jh akah bnmg bxi2 dydw fq1t gtv8 h9wo kbjk kdmy n5r1 na19 nkay nsqy o1jq pdiw qilr s28a s4gz vdwq vpq5 wi5z ws7c xx4t zrpi
    fail: origin
    differs: box-origin right-of-box-bottom
    blocked: jt18 ywml
  DECBI:
    unsupported: 01j8 02zs 4zpa 7k4k 8c95 9wmv akah b29t ccux dydw eym1 fkrl h3tk ji21 jpit k4s4 kbjk kdmy kpej na19 nsqy o1jq pdiw pn00 qilr qssu tooe vdwq vpq5 wgt5 z6n7
  DECBKM:
    pass: 3qe3
    unobservable: 5nfv j54z o5nw ry7z
  DECCARA:
    unsupported: 0aik 0dau 0onq 0vc2 0vl3 134q 1d7g 1df0 1f1e 1qsd 1rfp 1wi3 27hk 2epv 2f76 2fqw 2lgn 2o7d 36py 36v3 3gti 3l8a 3wnb 452m 4fhn 4fqy 4w5z 5571 5i6l 5ilx 5sln 5x8s 6duk 6ec1 6ojv 6ws9 73ai 73xs 7rt5 7swo 811y 84dt 8ac2 8ssw 8y5k 99mi 99vn 9e52 9jnl 9r82 9s2w alcq axe4 az98 b4yr ba0i bbhu btdx bxt0 cczw cfd5 cms6 ctl6 dldw e2dj ecr7 efft emej enk2 eobg eqdg ewyg fcxz fdsk ffh8 flx6 ftfl g1j1 g6sz gb9i ghlh gp97 gt62 h52f h5lz he1t hm1v hm4g hqvo hrdl i0w8 iezj ipqj ira3 iwqf iwya j6fq jeo2 jvnx k5n4 kd9a kfro kqu7 l3t5 l6sh lfaf lhwi lpt8 m6xx mqz4 mw6y mxlf n54g na19 ncsq nkjg nv5f nw7t ojpv oqrb ox20 p1dm p2qw pdwe pn1j polp q2m4 qko0 qq68 r3je r6zu rjf8 rsuq rw5o rwca sb8h sgnj sjh0 sno4 sywh t5jb thnd tlek tyel tzb2 uahp uly7 v0fh v0gq v3no vffz vmu0 vo0x vpq5 vrzg w9qn wefe wkvc wsdr x1zw xct1 xfhn xmgd xnmw xoda xqfa y5vg y7df y94r ybhy ydzy yklk z48y z9an zb9o zeff zf6z zhnb zoop zruu
  DECCAVT:
    pass: truk
  DECCIR:
    unsupported: 2lp0 3ggp 60ua 6d6y 7p1r 8j3v b29t b7x7 bnmg br93 dydw h1mt jpit k8y4 ps60 qw4r vdmo wgt5
    blocked: 3tpm 57up 71bz a2th jq4l m12w o095 sxj3 u9on ulop we8p
  DECCKM:
    pass: 3qe3 6yl3 na19 o5nw ry7z
  DECCOLM:
    pass: b07m i8af jalj lgr6 llxo o0ot
    differs: gives-the-screen-132-columns is-ignored-until-mode-40-has-been-set makes-text-wrap-after-column-132
    unobservable: ms8s ng42
  DECCRA:
    unsupported: 0dau 0mgr 0y7s 1263 134q 179o 192v 1ck3 2epv 2lgn 2pcu 36py 3bna 3gti 3jz2 3tqq 3tsr 3ysc 452m 4f7d 4oml 5fno 5gos 5iak 5ilx 5pww 5x8s 6nuk 6ojv 6wm6 73ai 73xs 7bf1 7enj 7rt5 7v0r 85sy 8dt4 8fhy 8ksh 8ssw 99vn 9jnl 9mt0 9s2w af2s an6l anfe aocq apf4 as0w atol aui5 awbf b4yr b7js ba0i bbhu bmq7 bp1h brsa bszf btdx c7gi c8jd cgou cgyy ctl6 cw53 d3dz dkmk e2dj ek80 emej emqc eobg eqdg f2ut fef0 ffh8 ffin fhmv fim3 fm0q g1j1 gaza gfrf gjnh gptk gt62 h180 h52f haye hbal hdkb he1t hm4g hm6p hrdl i0w8 i4fg ic5s il86 iwn9 iwqf iwya jdit k5n4 kfro knac ktur la70 lhwi lpeo lzq3 melu mh8q mj1x mu8m mucc mw6y mxlf n54g na19 nkjg nvwp o3nh o672 ofas ohk9 ojpv oqrb oqxp ox20 p1dm pik0 pkb2 polp pueb pw87 q2m4 qko0 qyx1 r6zu rfjs rk8y roda rsmr rsuq rty5 rv9l s6ol sgnj sjh0 sozm spqm srxl t3oo t6yg tezm thnd ts2q u2b5 u9oy udc5 uhqx v0fh v7ic vj66 vpq5 vr7l vw2v w9qn wefe wlyv wthj x5x7 x9pv xat1 xh4h xmgd xoda xomi xqfa y5lc y5vg ydzy yklk yl4v ywrq yyor yzfx z19d z3dm z48y zb9o zeff zf6z zft9 zjk1 zk6c zmbv zqm1 zvlf
  DECDC:
    unsupported: 0420 0884 0ccj 16ww 1hs1 1wmc 1y4j 27fu 2alj 34gb 44ek 47ox 47pc 4813 4ehg 4ikk 4lzm 4mkz 4oxk 4qun 4r87 4y47 5j57 6ag9 6ii4 6u62 80sw 82qy 8a7j 8c7w 8esc 8h2e 8n79 8p78 8rnq 8suy 9atm 9tpb amrn aoi5 atoa b3hv b72e beqy bj2k bn4v bwg9 c23f c32w chod cm8x cn3x d6la d758 dcjx ddny dfu4 dujy dy7g e4dn efmd eqx6 esqs eu8t f1w8 fc5u fgfk fvii g0jf g3hg g5v2 gaqi gg4f giq2 gj8u h3tn h7gm h8yo hay7 hpbb idx6 ijgj ijk6 jfww jhtn jii5 kk61 knpo kslf kxvf l7ho l8q8 lgna lqqu m0cx mf7q mi3d n16c n4ge n7r6 na19 nime nmmt noze ntun nvh4 o1ge oamz okg0 p64t p67s pa1u pbkj pfe3 pokr ptgi pu8w pugy q66b qeai qfiv qoc2 qw5o r0uq ra9d rh48 roeb rp92 s60k sdo4 si0q sk7t sm21 swwa sx1w t2k7 t3oo t3wg tj06 tmth tnmf tokz tp08 tt0s tzqn u7s9 uab2 ubh3 uesa uvfc v259 v3pm v8b4 vmar vn5r vpq5 w0ue w1k0 w8lz w9qm wb30 wfdq wl61 wy9a xa90 xch9 xifo xirm xiuv xobp xssm y5vg y793 yirf yo9h z1la z3ja zisw zsqb zstz
    blocked: vls0
  DECDHL.BOTTOM:
    pass: avm8
    unsupported: 29ud dsjs p3dl vpq5
    blocked: 02zs fkrl kbjk zrpi
  DECDHL.TOP:
    pass: avm8
    unsupported: 29ud dsjs p3dl vpq5
    blocked: 02zs fkrl kbjk zrpi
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
    unsupported: icm4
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
    unsupported: 1e1g a6jh h9wo nkay rygj
  DECDWL:
    pass: avm8
    fail: brings-the-cursor-back-to-the-new-margin is-ignored-under-declrmm
    unsupported: 29ud ddor dsjs i9l9 k3bm opqy p3dl v52z vpq5 zvm1
    blocked: 02zs fkrl kbjk zrpi
  DECEFR:
    pass: 3qe3 lc8c na19
    unobservable: 75rx ncc3
  DECEKEM:
    pass: 3qe3
  DECELR:
    pass: 3qe3 lc8c
    unobservable: 9pg6
  DECERA:
    unsupported: 0dau 0mgr 0or3 0y7s 1263 134q 179o 2d9a 2epv 2lgn 36py 3gti 3ysc 452m 4oml 5fno 5gos 5ilx 5pww 5x8s 6ec1 6ojv 73ai 73xs 7jed 7kuj 7rt5 7v0r 85sy 8dt4 8ssw 99vn 9gr8 9jnl 9s2w a5mf a74w anfe aocq apf4 awbf b4yr b6fh ba0i bbhu bmq7 brsa bszf btdx c7gi c8jd cgyy clya ctl6 d3dz dkmk e2dj e5ak ejeu emej eobg eqdg f8nt fahr ffh8 ffin fhmv g1j1 gaza gbtg gptk gt62 h180 h52f h9rh he1t hm4g hqco hrdl i0w8 il86 iwn9 iwqf iwya j90j jdit k5n4 ka42 kfro kq0k la70 lgna lhwi melu mucc mw6y mxlf n54g na19 nkjg o3nh ojpv ojsp oqrb oubs ox20 p1dm p8e3 pkb2 polp por3 q2m4 qko0 qmb1 qyx1 r6zu rk8y roda rsuq rv9l s5dn s6ol sgnj sjh0 srxl sx4d t3oo t6yg tezm thnd u2b5 ubeh udc5 v0fh v7ic vcbm vdbu vpq5 w7lz w9fx w9qn wefe x5ce x5x7 x9pv xh4h xjgo xmgd xoda xqfa y5vg y8pn ydzy yk13 yklk yyor yzfx z48y zb9o zeff zf6z zk6c zvlf
    blocked: 15ea 3gs9 4w48 4w5g 5pqt 6b9z 98ul 9q97 aut0 b9za c9kh d4zz g2n7 grbh hao6 j31v n7ub neeo q7sr v9mb y9mc z2p1
  DECFI:
    unsupported: 01j8 02zs 1xhc 4eme 6rwu 7k4k 8c95 9wmv akah b29t dydw eym1 fkrl ji21 jpit k4s4 kbjk kdmy kpej ms8n na19 nsqy o1jq pdiw qilr qssu tooe vdwq vpq5 wgt5 z6n7
  DECFRA:
    unsupported: 0dau 0mgr 0nnp 0or3 0y7s 1263 134q 179o 1cts 22xd 26in 28vg 2b6h 2d9a 2epv 2lgn 36py 3gti 3kew 3uxh 3ysc 452m 4oml 4wwa 51v0 5fno 5gos 5ilx 5pww 5x8s 61jb 6ec1 6ljf 6ojv 72a6 73ai 73xs 7jed 7kuj 7rt5 7v0r 85sy 8dt4 8ssw 922i 99vn 9jnl 9s2w a5mf anfe aocq apf4 awbf b4yr b55w b6fh ba0i bbhu bjb5 bmq7 brsa bszf btdx c7gi c8jd cgb2 cgyy ctl6 d3dz dkmk dpmd e2dj e5ak ejeu emej eobg eqdg f8nt fahr fbyq ffh8 ffin fhmv g1j1 gana gaza gbtg gptk gq9a gt62 h180 h3ba h52f h9rh he1t hfup hm4g hqco hrdl i0w8 il86 iwn9 iwqf iwya j90j jdit jnpj k5n4 ka42 kfro kq0k l6kh l8xa la70 lgna lhwi m0t6 m9uf mc33 mctm melu mkgq mucc mw6y mxlf n1lp n54g na19 nkjg nrkz o3nh ojpv ojsp oqjl oqrb ox20 p1dm pkb2 polp por3 q2c0 q2m4 qko0 qyx1 r6zu ri7x rk8y roda rsuq rv9l s5dn s6ol sgnj sjh0 sngv srxl sx4d t3oo t6yg tezm thnd tsq7 u2b5 ubeh udc5 v0fh v7ic vcbm vgdw vpq5 w7lz w9fx w9qn wefe x5ce x5x7 x9pv xh4h xjgo xmgd xoda xqfa xtrd y5vg y8pn yb0l ydzy yk13 yklk yyor yzfx z48y z7kd zb9o zeff zeg9 zf6z zk6c zvlf
    blocked: 15ea 3gs9 4w48 4w5g 5pqt 6b9z 98ul 9q97 aifu aut0 b9za c9kh d4zz ftss g2n7 grbh hao6 j31v jw3l l6t8 n7ub neeo q7sr tiho v9mb y9mc ytum yvu5 z2p1
  DECGEPM:
    pass: 3qe3
  DECGOFF:
    pass: truk
  DECGON:
    pass: truk
  DECHCP:
    pass: truk
  DECIC:
    unsupported: 0420 0884 0ccj 16ww 1hs1 1wmc 1y4j 27fu 2alj 34gb 44ek 47ox 47pc 4813 4ehg 4ikk 4lzm 4mkz 4oxk 4qun 4r87 4y47 5j57 6ag9 6u62 80sw 82qy 8a7j 8c7w 8esc 8h2e 8n79 8p78 8rnq 8suy 9atm 9tpb amrn aoi5 atoa b3hv b72e beqy bj2k bn4v bwg9 c23f c32w chod cm8x cn3x d6la d758 dcjx ddny dfu4 dujy dy7g e4dn efmd eqx6 esqs eu8t f1w8 fc5u fgfk fvii g3hg g5v2 gaqi gg4f giq2 gj8u h3tn h7gm h8yo hay7 hpbb idx6 ijgj ijk6 jfww jhtn jii5 kk61 knpo kslf kxvf l7ho l8q8 lgna lqqu ly15 m0cx mf7q mi3d n16c n4ge n7r6 na19 nime nmmt noze ntun nvh4 o1ge oamz okg0 p64t p67s pa1u pbkj pfe3 pokr pu8w pugy q66b qeai qfiv qoc2 qw5o r0uq r4ek ra9d rh48 roeb rp92 rus1 s60k sdo4 si0q sk7t sm21 swwa sx1w t2k7 t3oo t3ux t3wg tj06 tmth tnmf tokz tp08 tt0s tugp tzqn u7s9 uab2 ubh3 uesa uvfc v259 v3pm v8b4 vmar vn5r vpq5 w0ue w1k0 w8lz w9qm wb30 wfdq wl61 wy9a xa90 xch9 xifo xirm xiuv xobp xssm y5vg y793 yirf yo9h z1la z3ja zisw zsqb
    blocked: vls0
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
    pass: 02zs 1e1g 64gp 7k4k 8c95 9k6d 9wmv a6jh adla ag3r h9wo jpit kdmy na19 ng42 nkay o1jq uwtm vdwq vpq5
    blocked: r6ph vpdt
  DECLRP.BUTTON:
    unsupported: 4c9q 4eyk 5swx 75rx 7hoj aw9o bbff bcwn ezwf geto o1cr r7x9 rtn3 y7n7 zb6e
    blocked: rjo0
  DECLRP.FILTER:
    unsupported: 1fim 3dqp dsim jors kqqf p3xv qhxg r8ho row9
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
    pass: 8dxu ngdi
    unobservable: 3o3z
  DECNKM:
    pass: 3qe3
    unobservable: 6yl3 na19 o5nw ry7z
  DECNRCM:
    pass: d96a
    differs: once-reset-a-national-set-loads-as-ascii turns-the-upper-half-of-latin-1-into-the-british-set
    unsupported: aylx hj6a og76
    blocked: bk0i np4r
    unobservable: c3nd na19 z133
  DECOM:
    pass: 01j8 02zs 164z 5axv 7k4k 7pqj 8c95 9w1r 9wmv b29t b8lx bl4i bnmg fkrl i76g jpit kdmy na19 nyii o1jq oklr pdiw qilr rocn upfv vdwq vpq5 w8yo wi5z ws7c z6n7 zrpi
    fail: lets-text-wrap-to-the-next-row
  DECPEX:
    pass: 3qe3
    unobservable: g3s0 o5nw ry7z wyz5
  DECPFF:
    pass: 3qe3
    unobservable: 2a8k g3s0 o5nw ry7z
  DECPRO:
    pass: truk
  DECRARA:
    unsupported: 0dau 0onq 134q 1d7g 1df0 1f1e 1rfp 2717 27hk 29nq 2epv 2f76 2fqw 2lgn 36py 36v3 3gti 3l8a 452m 5i6l 5ilx 5x8s 6ojv 6ws9 73ai 73xs 771y 7rt5 7swo 84dt 8ac2 8ssw 99vn 9jnl 9s2w 9uvj alcq axe4 b4yr ba0i bbhu btdx cb9k cczw cfd5 ctl6 e2dj ecr7 emej enk2 eobg eqdg fcxz ffh8 g1j1 g6sz gb9i gbls ghlh gp97 gt62 h52f he1t hm4g hqvo hrdl i0w8 iezj ira3 iwqf iwya j6fq jeo2 k5n4 kd9a kfro l9gm lhwi lpt8 m6xx mqz4 mw6y mxlf n54g na19 nkjg ojpv oqrb ox20 p1dm p2qw polp q2m4 qko0 r6zu rsuq rwca sgnj sjh0 sno4 sywh t5jb thnd tlek tyel uahp v0fh vffz vo0x vpq5 w9qn wefe xct1 xmgd xnmw xoda xqfa y5vg y7df ybhy ydzy yklk z48y zb9o zeff zf6z zhnb
    blocked: 0vl3 1wi3 3wnb 4fhn 4fqy 4w5z 5sln 9r82 cms6 dldw efft ewyg ftfl h5lz jvnx lfaf nw7t qq68 r3je rw5o uly7 vmu0 wsdr x1zw xfhn y94r zruu
  DECRC:
    pass: 2j9g 3fao 3nte 5amn 6lay 7p1r 9q5f b2se br93 cr6e dlvq dsdr f8nt i0u4 iosf jsso kcc2 kmrk na19 q3mj spgx tmup urbx x2v5
    differs: stops-at-a-bottom-margin-that-has-moved-up-in-origin-mode stops-at-a-right-margin-that-has-moved-left-in-origin-mode
    blocked: 090s k8y4 nx7h q84u sm68
  DECRQCRA:
    pass: 134q 2epv 75jn hse6 j5vu kg3s oo9v r572 ut99 uuqf vpq5
    differs: adds-a-weight-for-each-attribute counts-erased-cells-as-spaces-only-short-of-the-end-of-the-line counts-from-the-margins-in-origin-mode forgets-the-set-of-a-character-that-was-erased ignores-the-margins-outside-origin-mode inside-margins/b=0 inside-margins/b=1 inside-margins/b=absent inside-margins/b=last inside-margins/in_page=absent inside-margins/l=0 inside-margins/l=1 inside-margins/l=absent inside-margins/l=last inside-margins/l=past inside-margins/r=0 inside-margins/r=1 inside-margins/r=absent inside-margins/r=last inside-margins/r=past inside-margins/request=absent inside-margins/t=0 inside-margins/t=1 inside-margins/t=absent inside-margins/t=last inside-margins/t=past inside-margins/usual leaves-out-cells-beyond-the-rectangle middle/b=0 middle/b=1 middle/b=4294967297 middle/b=absent middle/b=last middle/extra middle/in_page=absent middle/l=0 middle/l=1 middle/l=255 middle/l=256 middle/l=32767 middle/l=32768 middle/l=4294967297 middle/l=65535 middle/l=65536 middle/l=absent middle/l=huge middle/l=last middle/l=past middle/r=0 middle/r=1 middle/r=255 middle/r=256 middle/r=32767 middle/r=32768 middle/r=4294967297 middle/r=65535 middle/r=65536 middle/r=absent middle/r=huge middle/r=last middle/r=past middle/request=absent middle/t=0 middle/t=1 middle/t=255 middle/t=256 middle/t=32767 middle/t=32768 middle/t=4294967297 middle/t=65535 middle/t=65536 middle/t=absent middle/t=huge middle/t=last middle/t=past middle/usual negates-the-sum-of-the-codes styled/b=0 styled/b=1 styled/b=absent styled/b=last styled/in_page=absent styled/l=0 styled/l=1 styled/l=absent styled/l=last styled/l=past styled/r=0 styled/r=1 styled/r=absent styled/r=last styled/r=past styled/request=absent styled/t=0 styled/t=1 styled/t=absent styled/t=last styled/t=past styled/usual takes-a-top-and-left-of-0-as-the-margins-in-origin-mode takes-an-id-and-a-page-of-0-for-the-corner-of-the-margins-in-origin-mode takes-an-id-and-a-page-of-0-for-the-first-cell takes-the-id-and-the-page-for-the-corner-if-no-rectangle-follows
    crash: ends-at-the-margins-in-origin-mode inside-margins/b=past middle/b=255 middle/b=256 middle/b=32767 middle/b=32768 middle/b=65535 middle/b=65536 middle/b=huge middle/b=past styled/b=past takes-a-corner-past-the-margins-as-their-last-cell
  DECRQDE:
    unsupported: huqc
    blocked: we8p
  DECRQLP:
    unsupported: 1803 39wm 3qe3 75rx cf1f gn9j l791 lc8c na19 u2j0 u9h4
  DECRQM:
    pass: 4xjb kzjs na19 p43z q5q7
    differs: answers-for-mode-65535-without-a-number answers-for-the-first-of-two-numbers
    blocked: ofaa
  DECRQM.PRIVATE:
    pass: 1e1g 1qt1 a6jh am7f h9wo kzjs nkay
    differs: answers-for-mode-65535-without-a-number answers-for-the-first-of-two-numbers
    blocked: ofaa we8p
  DECRQPSR:
    pass: ksjq
  DECRQSS:
    pass: 6oc3 awb7 tvtq vpq5
  DECRQSS.DECSACE:
    unsupported: na19
    blocked: dmze fwb7 i2rp izco ofaa uchi vpq5
  DECRQSS.DECSCA:
    unsupported: 1x34 vpq5
    blocked: 4l4t sxj3
  DECRQSS.DECSCL:
    pass: dg4c vpq5
    blocked: 0h2o 60kh bmkp ena5 i2rp ofaa
  DECRQSS.DECSCPP:
    unsupported: f4vk vpq5
  DECRQSS.DECSCUSR:
    unsupported: 1e1g 202y 3m15 a1hv a6jh h9wo id0n nkay rzqp vpq5 y597
  DECRQSS.DECSLPP:
    unsupported: 0bqm 0fp1 7e91 vpq5
  DECRQSS.DECSLRM:
    pass: 6khn 8c95 giju vpq5
    blocked: i2rp ofaa
  DECRQSS.DECSNLS:
    unsupported: el7c vpq5
  DECRQSS.DECSTBM:
    pass: 02zs 44ly b8lx bnmg fkrl giju i76g oklr psxk vpq5 wmia wpnr
  DECRQSS.SGR:
    differs: gives-the-same-answer-when-asked-again
    unsupported: 06te 0jyy 1e1g 3m6l 48oz 6mpa a6jh b0jr b6fh d578 dtzf f8nt gmkq h9rh h9wo lehy n3ey nkay p8uy pjsd pxhj q8vu s5dn szsd t3n8 tb4y vpq5 w7lz y8pn
  DECRQSS.XTQFMTKEYS:
    unsupported: 92o9 cvro vpq5
  DECRQSS.XTQMODKEYS:
    unsupported: cvro i3h1 k6vf na19 vpq5 w4m4
  DECRQSS.XTSMTITLE:
    unsupported: na19
    blocked: 05tf amyc cb79 dzqo jvxc vpq5
  DECRQUPSS:
    unsupported: sj5t
    blocked: we8p
  DECRSPS.1:
    unsupported: 22sp 9ia0 9tj9 e8sm fd8x iick ipwq j86k jq7x m9d9 r58p rq39 s69w syfz vpq5
    blocked: 1ryp 4ii8 8p92 9qve bvty dw8f gvj6 jtwa khdu mhn1 npmu u8l0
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
    pass: 02zs 164z 1e1g 4h0f 6t4i 7k4k 8c95 a6jh akah apll b29t bnmg dydw eish fkrl h9wo jpit kbjk kdmy l661 na19 njex nkay nsqy o1jq ps09 tooe tqct vdwq vpq5 wi5z ws7c x2n7 zrpi
    fail: saves-which-set-is-invoked
  DECSCA:
    pass: pppd
    blocked: 0uvc 19l1 2vz0 41kf 4w5g 5hjz 62o3 6ipt 75uf b850 d758 hay7 jags kukk kz9r lz6b poqv psas v21k vh62 vpq5 w9tf x358 xiaq yxfl
  DECSCL:
    pass: 1yyr 6w20 g3s0 k6vf ngp2
    unsupported: 04yk 134q 15fq 315e 3ccv 3nte 4111 4lbs 4p40 4pxw 4res 5amn 5dgj 5hjz 5kw7 625p 6dzr 7p1r 86q2 8o90 952r 9q5f 9v5j a2ax a7uq b4hi br93 brul cggi cney cr6e d5l6 d758 dsd8 dsdr e4dn f8nt fk7k gw4x h6so hay7 hcx3 hdhj ivg4 j3wg kba1 kk5y kmrk l8oa mu7d na19 nqzf nw6h oklr oo9v p27j pdhr puxn r09y s3fo spgx urbx uvip v6wt vpq5 warl wnlo x2v5 y5vg ybv9 yhms yzxx
    blocked: 202y 29ud 2lyo 3gb1 8j3v cdch ef6c hewj ktlb lku0 nx7h q84u v9o3 vls0
    unobservable: i3h1
  DECSCLM:
    pass: c1fu
    unobservable: kuve na19 ng42
  DECSCNM:
    pass: 3qe3 j54z na19 o5nw ry7z
    differs: outlives-a-soft-reset
  DECSCPP:
    pass: 49iz 5is9 bjy9 jd7w r0pa
    differs: gives-the-screen-132-columns
    unsupported: kk5y pgon
    blocked: 7m56
  DECSCUSR:
    pass: 3qe3
    unobservable: 100z 2aft 6z5p bddb gcx1 glwd gpto hnba o2kd to28 vgpe vja5 zqml
  DECSCUSR.7:
    pass: 3qe3
    unobservable: zjzg
  DECSDM:
    pass: 3qe3 j2ef na19
    unobservable: j9ln xjpz y19g
  DECSED:
    unsupported: 012u 09w8 1lyt 3elf 3itu 3pig 3s6v 4w1b 5juz 5xzm 6ecr 75to 7m63 83rk 8u0h 9cs9 bbg9 d758 d7l3 daeu ddny e4dn ekuy emaf eq6c eqx6 eqxx f4l4 fvii hay7 hpbk hxr3 idx6 iiki iws7 j953 jhtn k9jy kjbb kq6c kslf l28c lgna men9 mf7q mivo mpka ms8p mxby na19 ndax o1ge oamr px7t q5vi qm8x qwdv t3oo t4x2 u7s9 uf0s un9e v3pm vjs4 vl8l vp4i vpq5 vpv3 wn52 x7vk xa90 xifo y5vg yx6l zhio
    blocked: 0w26 29xq 4w5g 54rn 63iz 6upk 9j1p az0m i32h ig2c j68n k2l5 klci l2hx ryyr vk83 xrcn z20n
  DECSED.3:
    pass: b0nr ehnj
  DECSEL:
    unsupported: 012u 09w8 29xq 3elf 3itu 3pig 3s6v 4w1b 4w5g 54rn 5juz 5xzm 6ecr 75to 7m63 83rk 8u0h 9cs9 9j1p az0m d758 d7l3 daeu ddny e4dn e6zq ekuy eqx6 eqxx fvii hay7 ig2c iiki iws7 j953 jhtn jpwn k2l5 k9jy kjbb kq6c l28c l7ji lgna men9 mf7q mivo mpka ms8p mxby na19 ndax o1ge oamr px7t q5vi qhva qm8x qwdv ryyr t3oo t4x2 t87i u7s9 uf0s un9e v3pm vjs4 vk83 vpq5 vpv3 x7vk xa90 xifo xrcn yx6l zhio
    blocked: 2mld 6upk i32h l2hx z20n
  DECSERA:
    unsupported: 0dau 0onq 134q 1d7g 1df0 1rfp 27hk 2epv 2f76 2fqw 2lgn 36py 36v3 3gti 452m 5i6l 5ilx 5x8s 6ec1 6ojv 6ws9 73ai 73xs 7jed 7rt5 84dt 8ac2 8ssw 99vn 9jnl 9s2w axe4 b4yr ba0i bbhu btdx cczw clya ctl6 e2dj emej eobg eqdg fcxz ffh8 g1j1 g6sz gb9i gp97 gt62 h52f he1t hm4g hrdl i0w8 ira3 iwqf iwya j6fq jeo2 jo7f k5n4 kd9a kfro lhwi lpt8 m6xx mqz4 mucc mw6y mxlf mywv n54g na19 nkjg ojpv oqrb ox20 p1dm polp q2m4 qko0 r6zu rsuq rwca sgnj sjh0 sno4 sywh t5jb thnd v0fh vo0x vpq5 w9qn wefe xmgd xoda xqfa y5vg y7df ybhy ydzy yklk z48y zb9o zeff zf6z
    blocked: 02el 13lc 15ea 1ek8 1gh5 1z9s 29xq 2u2m 3gs9 4w48 4w5g 5pqt 64y1 6b9z 6upk 8u8k 98ul 9b7t 9q97 9qje ag0z aut0 b0mu b9za bqk4 c9kh d4zz d7bn ehhp fdid fwom g2n7 g7fz g96z grbh ha1h hao6 hgzj hsum idie iffb j2gf j31v jdy8 jmbc jwdz n7ub neeo nk70 p40w q7sr qecu qphk r5l3 ruae syg9 szj0 t97l tew5 tgld tur1 v9mb wcgj wft0 y9mc z2p1 zy2w
  DECSET:
    pass: 4751 utmy zwnp
  DECSET.10:
    pass: 3qe3
  DECSET.1000:
    pass: 3qe3 5nfv j54z na19 o5nw ry7z
  DECSET.1001:
    pass: 3qe3 na19
    unobservable: 5nfv j54z o5nw ry7z
  DECSET.1002:
    pass: 3qe3 5nfv j54z na19 o5nw ry7z
    differs: ends-when-another-tracking-mode-is-reset replaces-another-tracking-mode
  DECSET.1003:
    pass: 3qe3 5nfv j54z na19 o5nw ry7z
  DECSET.1004:
    pass: 3qe3 5nfv j54z na19 o5nw ry7z
  DECSET.1005:
    pass: 3qe3 5nfv j54z na19 o5nw ry7z
  DECSET.1006:
    pass: 0bny 3qe3 5nfv j54z na19 o5nw ry7z
    differs: stays-when-another-encoding-is-reset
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
    pass: 3qe3 na19
    unobservable: 5nfv j54z o5nw ry7z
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
    pass: 1s8m 5e5m bk4d da5n dyeu mbsj vkl8 wd1q yb9k
    differs: keeps-the-pen-on-the-way-in
    blocked: ve4i
  DECSET.1048:
    pass: 2j9g 3nte 5amn 7p1r 9q5f 9qw4 br93 cnju cr6e dsdr f8nt kmrk lzba urbx x2v5
    blocked: 090s k8y4 nx7h q84u sm68 ve4i
  DECSET.1049:
    pass: 02zs 3zan 9wmv a6jh akah b29t bnmg dydw dyeu fkrl h9wo jlo4 jpit kbjk msdd nkay nsqy qffp vkl8 vpq5 w0v1
    differs: clears-the-alternate-screen-when-set-twice keeps-the-pen-on-the-way-in leaves-the-cursor-where-it-is-on-entering while-alternate
    blocked: ve4i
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
    pass: 3qe3 g3s0 o5nw ry7z
    blocked: l3ep
    unobservable: bqkw ur0r
  DECSET.12:
    pass: 3qe3 6yl3 na19 ry7z
    unsupported: o5nw
    unobservable: i3en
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
    pass: 3qe3 5nfv j54z na19 o5nw ry7z
  DECSET.2005:
    pass: 3qe3
    unobservable: 5nfv j54z na19 o5nw ry7z
  DECSET.2006:
    pass: 3qe3
    unobservable: 5nfv j54z na19 o5nw ry7z
  DECSET.2026:
    pass: 26au 987j
    differs: is-reported-as-set-during-an-update
    unobservable: bh6s mzh8 yalc
  DECSET.2027:
    pass: ng42
    differs: fresh
    blocked: l5k0
  DECSET.2031:
    unsupported: na19 ng42 rbay
  DECSET.2048:
    unsupported: 1e1g 8k6f 94fw a6jh h9wo megb na19 ng42 nkay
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
    pass: ci88
    blocked: 26b3
    unobservable: ng42
  DECSET.41:
    unsupported: 02zs 164z 8c95 ao9s dydw fi9g h1mt ln6q muz8 ng42 nsqy pdiw vf8e vpq5 y7qs
    blocked: jpit mekv
  DECSET.44:
    pass: 3qe3
    unobservable: g3s0 o5nw ry7z wyz5
  DECSET.45:
    pass: 02zs 0hab 164z 28jq 7k4k 8c95 9r3f akah b29t bnmg ctiu dydw fkrl h1mt kbjk mr05 na19 nawh ng42 nsqy o1jq obqw pdiw qilr rakj vpq5 wgt5 ws7c ylt0 yvjs z6n7 zocm
    differs: above-margins box-origin inside-box left-of-box-top left-of-margins on-top-margin only-takes-back-a-wrap-that-is-pending-in-the-first-cell right-of-margins
  DECSET.46:
    pass: 3qe3
    unobservable: j2ef
  DECSET.47:
    pass: 5e5m dyeu gvjy vkl8 wd1q wj3e
    differs: is-set-by-a-thirtieth-parameter-that-the-next-runs-into keeps-the-pen-on-the-way-in
    blocked: ve4i
  DECSET.8452:
    pass: 3qe3 j2ef na19
    unobservable: eay1 j9ln r2xo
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
    pass: 00qp 01c9 0y7s 15fq 1a4s 1e1g 1vtb 1wrn 29ud 2j9g 2lzx 3tti 5dm3 5eqq 5mgn 601l 7wic 80f4 88e2 8bvx 8di7 8h45 9d39 9fg7 9jwu a6d8 a6jh ah7i bkdq cli4 cv2o d758 dlst e3kb e4dn egvh el8j f4dy g5v5 gwbm h9wo hxtl idx6 k8i7 l1w7 llm0 lv8t m186 mgn2 na19 nkay nvqi oo9v pq54 pzoj q2vy qybr r3rg r5be r8gw rcfn rfyt rh6z rlux rtgs sjyo t0v6 t3oo t4vd vftn vpq5 w3b4 wymj xmom xy91 yl9e yv8m yx4a ze43 zwdg
    fail: middle/final=0 origin/final=0
    differs: box-origin/final=0 inside-sides/final=0 middle/extra middle/final=4294967297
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
    pass: 03mf 0y7s 134q 15fq 1e1g 1k6e 2059 23dk 2pml 2wpw 2x2a 3res 4jlg 4m91 5dm3 6p97 72tx 7wq3 88sv 8qlx 9duj 9rfo 9t2q a6jh aeij aj4a as3a b9zy bk9p btj2 d758 dglt dqcy e3ko e4dn e745 eq4x fovc frym g1g2 g5v5 ga9s h7em h9wo hbym huyq ij4k ilvn j0ea j12c jpfg kqcy lx44 na19 nkay nmbv oo9v p8dx p8ml pgjr ppb1 q2vr qcsp rdgp rqnr rtgs s2kg t3oo ttsw u1zq u91t v7l5 vpq5 we8g wvk5 wyuu y5vg yr0h ywee z4wq z5et zabm zd5a
    fail: homes-the-cursor-when-both-margins-are-empty
    differs: middle/extra middle/lower=4294967297
    blocked: 828n a1u2 c1qk co0b ezk4 idx6 rgah t1ww t4vd tmlr v1se ve5k
  DECSTR:
    pass: 02zs 0a1o 13up 164z 1zgo 3nte 5amn 7k4k 7p1r 8c95 9cqk 9q5f akah bnmg br93 cggi cr6e dsdr dydw f8nt fk7k fkrl g4s3 gwqu hjbj hkl3 j3wg jpit k6vf kbjk kdmy kmrk l8oa mqqt mv00 na19 ngp2 njex nsqy o1jq oklr spgx u4pg urbx vdwq vpq5 wi5z ws7c x2v5 xpv4 ym8s z6ru zrpi
    fail: shifts-back-to-g0 shows-the-cursor
    differs: after/DECSET.2027 after/OSC.4 alternate stays-on-the-alternate-screen wrap-pending
    blocked: 108n 202y 29ud 6qa7 cdch ef6c hewj hyio iths iz5t izwc k8y4 ktlb m168 nx7h q84u sm68 v9o3 vls0
    unobservable: i3h1
  DECSVTS:
    pass: truk
  DECSWBV:
    pass: 3qe3
    unobservable: bnt5
  DECSWL:
    pass: na19 rolf
    blocked: adxk czcl kk5y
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
    unsupported: 02zs 06bq 164z akah b29t bnmg cf1f dydw fkrl h1mt jpit kbjk kyxd na19 nsqy svy3 vpq5 wgt5 wi5z ws7c zrpi
    blocked: i2rp ofaa
  DECXMT:
    pass: truk
  DEL:
    pass: 32in
  DL:
    pass: 0420 16ww 1e1g 1hs1 1wmc 1y4j 27fu 34gb 44ek 47ox 47pc 4813 4ehg 4ikk 4mkz 4oxk 4ptg 4qun 4r87 4ss8 5j57 6ag9 6u62 80sw 82qy 8c7w 8esc 8p78 8rnq 8suy 9atm 9gew 9tpb 9zni a6jh amrn aoi5 atoa b3hv b72e beqy bj2k c23f c32w chod cm8x d6la d758 dcjx ddny dfu4 dujy dy7g e4dn efmd eqx6 eu8t f1w8 fc5u fgfk g3hg g5v2 gaqi gexs gg4f giq2 gj8u h3tn h6kj h7gm h8yo h9wo idx6 ijgj jii5 kk61 knpo kslf kxvf l4te l7ho l8q8 lgna lqqu m0cx mi3d n16c n4ge n7r6 na19 nime nkay nmmt noze nvh4 o1ge oamz okg0 p67s pa1u pfe3 pt6z pu8w q66b qeai qfiv qoc2 qw5o r0uq roeb rp92 s60k sdo4 si0q sx1w syii t2k7 t3oo t3ux t3wg tj06 tmth tokz tp08 tt0s txna tzqn uab2 ubh3 uesa v259 v3pm v8b4 vmar vpq5 w0ue w1k0 w9qm wb30 wfdq wrmk wy9a xa90 xch9 xirm xiuv y5vg yirf z3hk z3ja zisw zsqb
    fail: moves-the-cursor-to-the-start-of-the-line
    differs: middle/extra middle/n=4294967297 moves-the-cursor-to-the-left-margin
  DLE:
    pass: d96a
  DMI:
    pass: truk
  DOCS.LATIN-1:
    differs: fresh makes-one-byte-a-character
    unsupported: t4z6
    blocked: 1oj5
  DOCS.UTF-8:
    pass: 4dau na19
    blocked: 8u3r
  DSR.5:
    pass: 1e1g a6jh h9wo icm4 nkay
  DSR.RECEIVED:
    pass: 7yiq truk
  EBM:
    pass: d96a
    unobservable: j2ef
  ECH:
    pass: 01d0 04k7 0884 0ccj 16ww 1e1g 1wmc 1y4j 2alj 3zxa 44ek 47a2 47ox 4813 4ikk 4lzm 4mkz 4ptg 4y47 5hjz 5j57 6ag9 80sw 82qy 8a7j 8c7w 8esc 8h2e 8rnq 8suy 9atm 9gew 9tpb a6jh amrn atoa b72e before-wide/n=absent bj2k c23f chod cm8x d6la d758 ddny dujy dy7g eqx6 esqs f1w8 fc5u fvii fwvk g3hg g5v2 gaqi giq2 gj8u h3tn h8yo h9wo hkre hpbb idx6 ihv7 ijk6 jhtn jii5 kdsx kk61 kyvg l8q8 lgna mi3d n16c n4ge na19 nime nkay nmmt ntun o1ge oamz okg0 p67s pa1u pbkj pt6z pugy q66b qfiv qoc2 r0uq ra9d rh48 s60k si0q sk7t swwa sx1w syii t3oo t3wg tj06 tmth tp08 u7s9 uvfc v259 v3pm vmar vpq5 w0ue w1k0 wb30 wl61 wy9a xa90 xch9 xifo xiuv xobp xssm y793 yo9h z3ja zisw
    fail: leaves-no-rendition-in-erased-cells
    differs: leaves-no-underline-or-inverse-of-the-pen middle/extra middle/n=4294967297 wrap-pending/n=0 wrap-pending/n=1 wrap-pending/n=absent wrap-pending/usual
    blocked: 0bay 2ado 4w5g 6upk 99u6 dfum emy4 fpsh jbcs lafi protected/n=last s7jh
  ED:
    pass: 012u 09w8 1e1g 1j5y 1lyt 1y4j 366j 37wr 3elf 3itu 3pig 3s6v 4w1b 5xzm 6aa9 6ecr 75to 7eqg 7f2r 7m63 83rk 8u0h 9cs9 a6jh bbg9 cbit d758 d7l3 daeu ddny e4dn ekuy emaf eq6c eqx6 eqxx f4l4 fcp0 fjx1 fvii h3tn h9wo hpbk hxr3 ib0n idx6 iiki ijgj imdi iws7 ixgq j953 jhtn k9jy kjbb knpo kq6c kslf l28c lgna ljyo m68d men9 mivo mpka ms8p mxby n98f n9x5 na19 ndax nkay o1ge oamr oke3 px7t q5vi q66b qesa qf4l qfiv qm8x qwdv t3oo t4x2 tyme u7s9 uf0s un9e v3pm vjs4 vl8l vp4i vpq5 vpv3 wn52 x7vk xa90 xch9 xcob xifo y4to y5vg ycru yx6l zhio zwew
    fail: leaves-no-rendition-in-erased-cells leaves-no-underline-or-inverse-of-the-pen
    differs: middle/extra wrap-pending/part=absent wrap-pending/usual
    blocked: 4w5g 54rn 6upk i32h k2l5 l2hx rh6n vk83 z20n zcxs
  ED.3:
    pass: b0nr dbdf ehnj na19
  EL:
    pass: 012u 09w8 1e1g 1y4j 3elf 3itu 3pig 3s6v 4w1b 5xzm 6aa9 6ecr 75to 7eqg 7f2r 7m63 83rk 8u0h 9cs9 a6jh d758 d7l3 daeu ddny e4dn ekuy eq6c eqx6 eqxx fcp0 fvii h3tn h9wo hxr3 ib0n icjo idx6 iiki imdi iws7 ixgq j953 jhtn k9jy kjbb kq6c l28c l7ji l8d3 lgna ljyo men9 mivo mpka ms8p mxby n98f na19 ndax nkay o1ge oamr px7t q5vi q66b qesa qf4l qfiv qm8x qwdv s1j2 t3oo t4x2 tyme u7s9 uf0s un9e v3pm vjs4 vp4i vpq5 vpv3 x7vk xa90 xch9 xifo y4to ycru yx6l zhio zwew
    fail: leaves-no-rendition-in-erased-cells leaves-no-underline-or-inverse-of-the-pen
    differs: middle/extra wrap-pending/part=absent wrap-pending/usual
    blocked: 4w5g 54rn 6upk i32h k2l5 l2hx vk83 z20n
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
    pass: 1iws bo2q lsmc ryhb ww7a xoa7 zwi3 zzn2
    blocked: ehho
  HISTORY.ALTERNATE:
    pass: ap9p el94 vpq5
  HISTORY.DL:
    pass: 6b2c noh1 vpq5
  HISTORY.ED:
    pass: geky h6l0 vpq5
  HISTORY.KEPT:
    pass: 1i7p 7ni8 f25g vpq5
    differs: outlasts-a-full-reset
  HISTORY.REGION:
    pass: 43b1 euxl l4o1 penr
  HISTORY.STYLES:
    pass: 0vcv pmr8 xtc9
  HISTORY.SU:
    pass: 3zou 4h35 cqrm penr vpq5
  HISTORY.WRAPS:
    pass: 0yls 9mid vpq5 zdt0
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
    pass: 05tu 0svr 192v 3qf4 3tbd 3zes 4r87 4yh4 5wq6 609a 7c7g 8dc6 8fhy 95vh 9mt0 9wip akps anp6 bxfm d758 d9ic dis4 e4dn h6us idx6 j5vo jsxl ljor maja mf7q mqhy mzgm na19 nl2t nsfj oqxp rfjs snzh stn5 swds tkrm uhqa vpq5 y4ec y5vg
    differs: box-origin/column=past middle/column=4294967297 middle/extra
  HPR:
    pass: 1wmc 1y4j 47ox 4813 4ikk 4mkz 4ptg 5j57 6ag9 80sw 82qy 8n79 8rnq 8suy 9atm 9gew 9tpb amrn atoa c23f chod cm8x cn3x d758 dujy dy7g e4dn fc5u fgfk gaqi giq2 h3tn h7gm idx6 jii5 kk61 kxvf l8q8 lmj2 mf7q mguh mi3d n16c na19 nime nmmt o1ge oamz okg0 p67s pa1u pt6z q66b qfiv qoc2 r0uq syii t3oo t3wg tmth tp08 tzqn u71u v259 v3pm vmar vn5r vpq5 w1k0 wb30 wfdq wy9a xiuv zisw
    differs: middle/extra middle/n=4294967297
  HT:
    pass: 02zs 0a1o 1e1g 6787 6z0b 7k4k 8c95 a6jh akah b29t dydw fkrl h1mt h9wo iw0l jpit kbjk kdmy kfso nkay nsqy o1jq v8a6 vdwq ykdf
  HTS:
    pass: 02zs 8c95 8g1e akah fkrl gake gk9o jpit na19 njex nsqy vpq5
  HVP:
    pass: 05tu 0cfq 0svr 0x0u 134q 15fq 192v 1ck3 1rz0 1z58 20bj 3gp2 3qf4 3tbd 3zes 4f7d 4r87 5ccl 5foo 5wq6 609a 7c7g 7t7n 82fh 8dc6 8fhy 8kae 95vh 9mt0 9wip aeil akps anp6 bxfm d758 dis4 dyav dysu e4dn eo4g fa5t fm0q gbob h6us hdkb idx6 ihg2 iqx6 j5vo j9od jchk jsxl jx2o jybb k6ji ljor ls6n maja mf7q mqhy mzgm nl2t nsfj nsu2 oo9v oqxp p2i4 psfp q1h9 rdgr rfjs snzh stn5 swds t4vd t5ys tkrm uhqa um8w ux81 v3kc vn2m vpq5 wlyv xevj y4ec y5vg zbq5
    differs: middle/column=4294967297 middle/extra middle/line=4294967297 wrap-pending/column=past
  ICH:
    pass: 01d0 0884 16ww 1e1g 1wmc 1y4j 2alj 3zxa 44ek 47ox 4813 4ikk 4lzm 4mkz 4oxk 5hjz 5j57 6ag9 6u62 7onl 80sw 82qy 8a7j 8h2e 8n79 8p78 8rnq 8suy 9atm 9tpb a6jh alkl amrn asxm atoa b72e bn4v bwg9 c23f c32w chod cm8x cn3x d758 ddny dujy dy7g e4dn efmd egr5 eqx6 fc5u fgfk gaqi gg4f giq2 h3tn h7gm h9wo hkre hpbb idx6 ijgj jfww jhtn jii5 kdsx kk61 knpo kxvf kyvg l8q8 lqqu mf7q mi3d n4ge na19 nime nkay nmmt noze o1ge oamz okg0 p64t p67s pa1u pbkj ptgi pu8w pugy q66b qfiv qoc2 r0uq r4ek ra9d rh48 rp92 s60k sk7t sm21 swwa sx1w t2k7 t3oo t3wg t6n2 tmth tnmf tp08 tt0s tzqn u7s9 v259 v3pm vmar vn5r vpq5 w1k0 wb30 wfdq wl61 wy9a xifo xirm xiuv xobp y5vg y793 yo9h z1la zisw
    differs: above-margins/n=0 above-margins/n=1 above-margins/n=absent above-margins/n=last above-margins/n=past above-margins/usual below-margins/n=0 below-margins/n=1 below-margins/n=absent below-margins/n=last below-margins/n=past below-margins/usual coloured/n=0 coloured/n=1 coloured/n=absent coloured/n=last coloured/n=past coloured/usual middle/extra middle/n=4294967297 within-wide/n=0 within-wide/n=1 within-wide/n=absent within-wide/n=last within-wide/n=past within-wide/usual
    hang: middle/n=huge
  IL:
    pass: 0420 16ww 1e1g 1hs1 1wmc 1y4j 27fu 34gb 44ek 47ox 47pc 4813 4ehg 4ikk 4mkz 4oxk 4ptg 4qun 4r87 5j57 6ag9 6u62 80sw 82qy 8c7w 8esc 8p78 8rnq 8suy 9atm 9gew 9tpb 9zni a6jh amrn aoi5 atoa b3hv b72e beqy bj2k c23f c32w chod cm8x d6la d758 dcjx ddny dfu4 dujy dy7g e4dn efmd eqx6 eu8t f1w8 fc5u fgfk g3hg g5v2 gaqi gexs gg4f giq2 gj8u gr53 h3tn h7gm h8yo h9wo idx6 ijgj j6ig jii5 kk61 knpo kslf kxvf l4te l7ho l8q8 lgna lqqu m0cx mi3d n16c n4ge n7r6 na19 nime nkay nmmt noze nvh4 o1ge oamz okg0 p67s pa1u pfe3 pt6z pu8w q66b qeai qfiv qoc2 qw5o r0uq roeb rp92 s60k sdo4 si0q sx1w syii t2k7 t3oo t3ux t3wg tj06 tmth tokz tp08 tt0s txna tzqn uab2 ubh3 uesa v259 v3pm v8b4 vmar vpq5 w0ue w1k0 w9qm wb30 wfdq wy9a xa90 xch9 xirm xiuv y5vg yirf z3hk z3ja zisw zsqb
    fail: moves-the-cursor-to-the-start-of-the-line
    differs: is-obeyed-where-it-cuts-a-string-short middle/extra middle/n=4294967297 moves-the-cursor-to-the-left-margin
  IND:
    pass: 02zs 164z 7k4k 8c95 akah b29t bkxk bnmg dydw fkrl heyv jpit kbjk knuk na19 nsqy o1jq tooe vpq5 wi5z ws7c zrpi
    fail: left-of-margins right-of-margins
    blocked: o4hs
  INT:
    pass: truk
  IRM:
    pass: 02zs 0aas 1e1g 8ohu a6jh akah alkl bnmg fkrl g59g h9wo na19 nkay vpq5 ws7c zde3
    differs: is-set-after-an-empty-parameter
  JFY:
    pass: truk
  KAM:
    pass: 3qe3
    unobservable: 6yl3 j54z o5nw ry7z
  KEY.8-BIT:
    blocked: 2fw6 3yv4 8wr1 9hu4 jrmo mw0f p9km tzq3
  KEY.BACK-TAB:
    pass: myyq
    differs: ignores-ctrl
  KEY.BACKSPACE:
    pass: 2d1u acoc hfyd
  KEY.BACKSPACE.DECBKM:
    unsupported: 998i rwrk
  KEY.CTRL:
    pass: 2l2i 2oqm 2r6k 5llh 5rfp ax7x bwqr f5d4 j151 llow qp3y r9vd srh7 uih6 ys0l
  KEY.CURSOR:
    pass: 09qw 6kam djc5 dtdg fk7k o1l9
    blocked: o4hs
  KEY.CURSOR.APPLICATION:
    pass: 2lv1 4bia encu f8l0 fw6h xkyg z5sa
  KEY.DELETE:
    pass: 3y7p 79qe 79z5 e2oi i9c4 ih5k jubw qvjy vbi9
  KEY.DELETE.DEL:
    unsupported: 1aoc ka4f mxqg xkyg yws2
  KEY.DOWN:
    pass: 0zg1 13ba 36b2 46wm 4qm8 dtdg encu gnb3 lvnn mkfk nm4p ottv s0jk t9m9 x4ga xjsk z5eq
    blocked: o4hs
  KEY.ECHO:
    pass: azr6
    unobservable: 51mk 6m5r fgsc
  KEY.EDITING:
    pass: 07jf 3sjr 8qgm i9c4 ohok sv3n
    blocked: 6akm p0uu
  KEY.END:
    pass: 2t36 5kfc ansk h1qh iddr oqwh typa v36e xxks yty0
    blocked: o4hs
  KEY.ESCAPE:
    pass: 7v30 mfji ooa4 qu6d revm
  KEY.F1-F4:
    pass: 00yr 1dr4 1xwv 63as 7jie 7rlw 8m3e 8xt3 9km2 9spk ayxr bq3g eocm epfe gblm gvqd htfg icpa iwu1 j00m l14a nvnl oigk oqj2 rm58 tn9w tyzl ulsk utv2 v9f4 vtkv wr9y ysdm
    blocked: k6vf o4hs
  KEY.F13-F20:
    pass: 1rac 1v7f 3lmx 3rj7 4ndw 4ral 5mql 6ur6 7ad5 7si1 7trj 8ew2 8lo5 8vvu 8y6p 9tmp 9uv7 awzi b1f7 b5xc bclh cls6 cnwh ddp5 ddx8 dw3k eo06 esx8 f75p fk85 fp9o g4mj gt1x h89d hfxh ijgf iu5l kkk3 kqhd lahp mlor mqcj nnfq o9bb org7 ospp qskv qttd reyw rlqz rvxo s1mc s4vi sbjn tw1d ucnb vlu0 vnyb w63v wo7u xo20 y77j zjmh zt3r zvlz
  KEY.F5-F12:
    pass: 01qc 09b7 1ki9 1spk 2afv 3qap 4264 4tni 4vlr 4wpm 5red 6wpf 709w 7g35 8qgm a5i4 blqq btt8 bvzv c9da cobq crtk cti1 dmue dr74 duxw eahy eump fett g1as gicr gp4u ho2r hw59 iq8i irnq j9d1 kp8v n28y n8o5 ntpc nwrg of1b oz62 p3cm put0 pwr9 skow sp1m ssre sux1 t5ky uq5a uv1q vodk vrve wdrz xajs xph8 xsz2 xuoj yevn yn0x yv3f z1cm ziel zp6o
  KEY.FUNCTION:
    pass: 3q4z 5ea9 l2wu
  KEY.HOME:
    pass: 2k9x 6jqk 7ky9 7ok2 aq0l c9fx ehvc hsox kc50 n0nt ns9m rzp7 t22q t44x ue5w uu2t zh2a
    blocked: o4hs
  KEY.INSERT:
    pass: 0vi3 3y7p ohok s8b5 ssga
  KEY.KEYPAD.APPLICATION:
    unsupported: 2ndu 5ium ib04 oaqy sw76 toq1
    blocked: o4hs
  KEY.KEYPAD.CURSOR:
    pass: 232b 3lix 4dv8 5zm9 63oq 74up 7e5j 7g8o 93dt dsf9 fup6 h1b9 qz59 r2jx
    blocked: rupr
  KEY.KEYPAD.DECNKM:
    pass: fdfb
    blocked: 1fvt 948g jzez
  KEY.KEYPAD.DIGITS:
    unsupported: 3ias
  KEY.KEYPAD.MODIFIED:
    unsupported: xmen
    blocked: 204t 3tvy 4igr 5ub1 8i41 a3uo e16v hzct nf3i
  KEY.KEYPAD.NUM-LOCK:
    pass: 2iuy duae
    blocked: 3d4w 82nu a3ri c4v6 e5zu g63j r2po t3tc v4x0 x51p z65d
  KEY.KEYPAD.NUMERIC:
    pass: 01xx 2iuy 43no 5od0 7pho 9qlc awgm brp0 bwfw dsto ifke mnb6 mw24 oofu qpji sqn6 urru vks5 x958 yi0u zyks
    unsupported: itm6 vrvj
  KEY.KEYPAD.OPERATORS:
    unsupported: 3tvy dns0 hwjj oaqy obv1 qgeu uo5x xxv9
    blocked: o4hs
  KEY.KEYPAD.PF:
    unsupported: 2jqz boz8 hrb9 snxe uo13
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
    blocked: 1d1j gq1z jr7a nxsk tfix uvb1
    unobservable: 02nd 0nc7 0z3d 3dhs 5ja3 68so 7sns b819 bzqx e244 h5y3 hmfy mi33 nr5m o0sx o4i7 onbp q8ft r84f tr6n wonc
  KEY.KITTY.MODIFIER:
    blocked: 9gii duj4 qd6s
  KEY.KITTY.TEXT:
    blocked: 06jr 0dwq 0icm 0l9a 0xzu 0ywg 1aof 1f8g 1ryx 1tsq 27ri 3eql 3nfj 4394 484u 48r3 49rs 529y 56ti 62gr 69xm 71ve 7abu 7gqg 8j6r 8ni2 8nz3 8x9f 9dxg 9gii a3c5 axkx dd0f djbe e6gv eqxf ezmx fngs guep hf8r hhcp i7ia ifhq ig75 im7q j1l0 jqpa km98 kwm1 n5fm nkao nm2m nph0 o1yz p4ra pbvn pjtt pocd qupj rt48 saqt scbj tqkp tucj ub5s v2it vts5 vuiw x72a x8mu xncy yohz yvv3 yzp7 zdaz
  KEY.KITTY.TWO-FORMS:
    blocked: 2axd 5fn7 740x 7abu 9gii aurp f5io nt7n qz59 us4e
  KEY.LEFT:
    pass: 0jld 8dk2 9mua 9udx dt9k fk7k o1l9 pmxw wri4 x4a2
    blocked: o4hs
  KEY.LEGACY:
    unsupported: 4nee aqqe dhuy nng8 o75c pokw
  KEY.LINE-FEED:
    unsupported: 5llh
  KEY.LOCKED:
    unsupported: u26b uaai
  KEY.META:
    unobservable: 6pxn hza2 kf68 l96z m75f n11u os4s s6kd sab2 t0jw xn9r zj15
  KEY.MODIFY.CURSOR:
    unsupported: 1vbd 3221 4l2u 7akw b468 g3v8 m4ty p1pn qau4 uee4 v5zs vhxw xzj7
  KEY.MODIFY.FUNCTION:
    unsupported: 3isj oqsb pjbo qau4 rm2d ux2d vhxw
  KEY.MODIFY.META:
    unobservable: 7dvy 9lj0 cq5q ejlq f0wp iukf k85z lfiy n72y p179 w0fu
  KEY.MODIFY.NUMBERED:
    unsupported: d15f l1a4 mcfx xgtj
  KEY.NAMED:
    unsupported: 29a6 2jpu 6akm i6d1 iuxc llgz m0a6 mwgt p0uu u6jv
  KEY.NEW-LINE:
    pass: 7tju cgkp hzk2 xkyg
  KEY.OTHER.1:
    pass: 10ry 143k 1bst a35i ctib gc2d hsfd r2fh vyw8 wcax
    differs: keys-other-1/Ctrl+Alt+Shift+letter keys-other-1/Ctrl+Shift+letter keys-other-1/Ctrl+Shift+sign
    unsupported: 0k35 92o9 9y4x g8dd k37e ktlb p6tn tdt5 tpd0
  KEY.OTHER.2:
    pass: 17dx 1gv7 487a 4ng8 4znq 6cbf 7pmg 92o9 gc68 i28o iupo m3qz ml2a o76j p72j rm2d ubrs v3w8 xfj2 xrv2 xx39 zwx6
    differs: keys-other-2/Ctrl+Alt+Shift+letter keys-other-2/Ctrl+Alt+Shift+sign keys-other-2/Ctrl+Shift+letter keys-other-2/Ctrl+Shift+sign keys-other-2/Shift+Tab
    unsupported: 3x6c 7uq7 7v9q i4ow i74h ktlb q9g8 y7g7
    unobservable: 6nlz
  KEY.OTHER.3:
    unsupported: 92o9 ktlb xx39
  KEY.OTHER.CLASSES:
    pass: 0nt3 20qy 2abj 44bm 7nq7 7rxp 9x7i ai69 b8d6 d6m0 dhpl dmlo e0mh frns gwt1 in6b kfgi lwo0 m8iy p74p szzf vsye
    differs: keys-classes-1/Alt+KP_Multiply keys-classes-1/Ctrl+KP_Enter keys-classes-1/Shift+space keys-classes-2/Alt+KP_Multiply keys-classes-2/Ctrl+BackSpace keys-classes-2/Ctrl+KP_Enter
    unsupported: 6fqv bz4n cbnr
  KEY.PAGE:
    pass: 07jf 3sjr 8xcn cs0x f94t fl63 gx5a k6zi nzz7
  KEY.PF:
    pass: i1m7 vwf2 wwr2
    blocked: o4hs
  KEY.RETURN:
    pass: 2r6k ajj6 bkjs fhhl fnvm i9mc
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
    pass: 3xnk 8qgm 905v 9g8o gbc1 he5a oz7w vdw5 wgup
    unobservable: iccm ivww whlg
  KEY.UP:
    pass: 09qw 0uyw 1j3u 1jza 5im8 8j02 8zbm a78j ef6t fw6h hnji hnw6 i6gk la94 nvze o70y wiin x6pm
    blocked: o4hs
  KEY.USER:
    unsupported: 3jkl 3sc7 7jn2 ck12 cqa4 j9ln lv0f vfeu z9nk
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
    unsupported: 1bkw 1e1g 6ie8 7tiv 9pf4 a6jh ciwe dnz0 dzvh f4i0 fgan h9wo jtrt k0c8 k4jg ky7d l7vb lmb0 na19 nkay ofvz p755 qfr4 u768 udvp wk8a xdmd zanm
    blocked: hm84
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
    unsupported: 1e1g 7abu 7bg9 9gii a6jh h9wo nkay
  KITTY.SET:
    blocked: 0re1 1ygk 3e8r 3yv2 c6w3 dw6t odlw vor9
  LF:
    pass: 02zs 164z 1e1g 7k4k 8c95 a6jh akah b29t bkxk bnmg dydw fhhl h9wo kbjk kdmy knuk na19 nkay nsqy o1jq rndy tooe vdwq w678 wi5z ws7c zrpi
    fail: box-origin origin
    differs: scrolls-in-a-row-without-the-underline-or-inverse-of-the-pen
  LNM:
    pass: 4xdf f9pf na19 nald pzgm
  LS1R:
    pass: t3db
    blocked: krgh
  LS2:
    unsupported: 6a6m nhaa uzwp
    blocked: 19l1
  LS2R:
    pass: t3db
    blocked: 5tmz
  LS3:
    unsupported: 4h8g pa8g uzwp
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
    pass: 1tzk 6o00 9mgz cl6n fqgh ixsf mw1w p02c pmjb rayj s5gq u04a viye zokx
    fail: gives-way-to-normal-tracking
    differs: after/DECSET.1016
    unsupported: 5swx
    blocked: nsyg rjo0
  MOUSE.EXTRA:
    unsupported: 2sa1 8w5i ajdb hiiu ipmr lcjk myjh ribh vuif
  MOUSE.HIGHLIGHT:
    unsupported: 0iby 0y1o 1yhu 31ys 3rs9 5swx 6ul4 ajdb al48 bvus fclo fh1y hu5d kqw6 nsyg ribh seki x6e3 y3bq zlra zokx
    blocked: rjo0
  MOUSE.MODIFIERS:
    pass: dnaq ls9r
    fail: adds-16-for-ctrl adds-16-for-ctrl-with-alt-held-too adds-8-or-nothing-for-alt
    differs: after/DECSET.1016
    unsupported: ribh
    blocked: nsyg rjo0
    unobservable: 0cdj fg9g
  MOUSE.MOTION:
    pass: 3okn 6o00 9zxv bxey ckxo dy24 kjec pmjb
    differs: after/DECSET.1016
    unsupported: nsyg
  MOUSE.NORMAL:
    pass: 4qgz 6o00 8boa 8nfk a4nx bjwq btl3 ftki ha82 ib1c ihzi ixsf liqd m9ts o76u q5u5 rd77 risx rqyu s5gq sa5c scgb u89v ux7h zokx
    differs: after/DECSET.1016
    blocked: 6zat 8cbd ribh rjo0 t56y
  MOUSE.PIXELS:
    pass: 286e fnel ipmr zokx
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
    pass: 233n 8whg 9mh9 jna9 mqwe z0t2
    unsupported: 9bft
  MOUSE.SGR:
    pass: 0jdh bylv dnfj ffb0 ipmr jeel m94t mav8 mrx9 n7or vnnx y6ia ywlb zg8b
    differs: after/DECSET.1016
    blocked: 1w3t ribh rjo0 wcbm
  MOUSE.TILT:
    pass: 3ywm 9ybu u04a
    differs: after/DECSET.1016 reports-the-release
    unsupported: ribh
  MOUSE.URXVT:
    differs: after/DECSET.1016
    unsupported: ipmr m94t nj5i xsy4 y6mi zokx zxqn
    blocked: rjo0 wcbm
  MOUSE.UTF8:
    pass: 51bu wnb4
    blocked: bmf1 d6vu wcbm
  MOUSE.WHEEL:
    pass: 3588 3hbp 63re 77hx 9ecf dxvr k66c l60k pmjb qy3l
    differs: after/DECSET.1016
    unsupported: nsyg ribh
    unobservable: 0cdj
  MOUSE.X10:
    unsupported: 419k 5317 5swx 6o00 ajdb c9mz g5k3 htyk ribh u04a ybjk
  MW:
    pass: truk
  NAK:
    pass: d96a
  NBH:
    pass: truk
  NEL:
    pass: 02zs 164z 7k4k 8c95 akah b29t bkxk bnmg dydw fkrl h2yd jpit kbjk na19 nsqy o1jq tooe vdwq vpq5 wi5z ws7c zrpi
    differs: left-of-margins
  NUL:
    pass: d96a
  OSC.0:
    pass: 7qf8 bjgn n0yl vpq5 xg5z
  OSC.1:
    pass: 7qf8 n0yl uxbn vpq5
  OSC.10:
    pass: 5v9y 7qf8 9g7x vn9i vpq5 z8a3
    differs: passes-over-a-bad-colour
    blocked: oafu
  OSC.10.QUERY:
    pass: 1e1g 58hq 7qf8 8g2u 9g7x a6jh bjgn h9wo nkay vpq5
  OSC.104:
    pass: 7qf8 bd5t ez85 lb5l rwm0 vpq5 x6eq zszy
    blocked: 6lg0
  OSC.105:
    pass: 7qf8 vpq5
    blocked: rwm0 x6eq
  OSC.106:
    pass: 7qf8 vpq5
    unobservable: yce2
  OSC.11:
    pass: 5v9y 7qf8 vn9i vpq5 z8a3
  OSC.11.QUERY:
    pass: 1e1g 58hq 7qf8 8g2u a6jh bjgn h9wo nkay vpq5
  OSC.110:
    pass: 7qf8 vpq5 x6eq
    blocked: rs1e
  OSC.111:
    pass: 7qf8 vpq5 x6eq
  OSC.112:
    pass: 7qf8 vpq5 x6eq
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
    pass: 7qf8 vpq5 x6eq
  OSC.118:
    pass: 7qf8
    blocked: vpq5 x6eq
  OSC.119:
    pass: 7qf8 vpq5 x6eq
  OSC.12:
    pass: 1e1g 5v9y 7qf8 a6jh h9wo nkay vn9i vpq5 z8a3
  OSC.12.QUERY:
    pass: 8g2u vpq5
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
    unobservable: 1p9h 2586 2jdc 35gh 4x1q aunm eox5 f797 fb02 hsmd jv9q na19 u9we vxhs y07o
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
    pass: 7qf8 vpq5 z8a3
  OSC.17.QUERY:
    pass: 8g2u vpq5
  OSC.18:
    pass: 7qf8
    blocked: vpq5 z8a3
  OSC.18.QUERY:
    unsupported: 8g2u vpq5
  OSC.19:
    pass: 7qf8 vpq5 z8a3
  OSC.19.QUERY:
    pass: 8g2u sw3a vpq5
  OSC.2:
    pass: 7qf8 ae29 bjgn i1f1 kg2f q351 vpq5 xg5z
    differs: puts-the-terminals-name-in-place-of-an-empty-title
  OSC.22:
    pass: 7qf8
    unobservable: cs3b
  OSC.3:
    pass: 7qf8 l9ry
  OSC.4:
    pass: 0jnc 18vp 38vl 3etv 5v9y 6med 7qf8 81r0 f6ll llc7 m704 vn9i vpq5 vts0 w1oy yvqj
    differs: corrects-intensities-as-x-does is-taken-back-by-a-soft-reset
    unsupported: 94gq
  OSC.4.QUERY:
    pass: 1i94 2wx8 59zh 7qf8 a118 bjgn boxk imx7 m1sf mprv nw6h u9zx vpq5
    differs: starts-with-the-basic-colours-of-xterm takes-an-empty-number-as-0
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
    pass: 1q4s 22yb 2bg4 6u7u 7qf8 oe0l
    differs: does-nothing-without-a-second-field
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
    unsupported: 0uqk 1uc4 2iru 9qa5 bjgn jgzp ktk8 mlp2 mm5f q7ay r8c4 txdw vpq5 y9zp ygn2
  OSC.66.SCALE:
    unsupported: 28f2 4v7c 7l1f 8qoh oouf q7ay qibp vpq5 y07d
  OSC.7:
    pass: 0kfm 7qf8 i1f1 vlk1 vpq5
  OSC.777:
    pass: 7qf8
  OSC.8:
    pass: 2iti 5pzz 64gp 9wra bjgn c51p c74y dor0 gz3z oy2e vpq5 xai6 y3e0 y83y zwab
    fail: keeps-a-semicolon-in-the-uri
  OSC.9:
    pass: 1uc4 7qf8
  OSC.9.4:
    pass: 4t1y 7qf8 c7vp g1ww khmw p5i8 q4qb qd8x rk1e u9kc unlk wtv1
    differs: keeps-the-percentage-on-a-failure
  OSC.99:
    pass: 7qf8 mwnm
    unsupported: 4qbu meja opqi sm52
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
    pass: 2fn3 az65
    differs: spare-parameters-are-ignored the-thirtieth-takes-effect
  PARSE.NUMBERS:
    pass: cxb9 h0gu h1w8 l6hx l6r3 lwn4 pv0z vpq5
    differs: a-number-beyond-32-bits-does-not-wrap-round
  PARSE.OSC-BEL:
    pass: 08hs btd3 vpq5
  PARSE.RESTART:
    pass: 2hud b7rd byb1 ldgk plxy vpq5
  PARSE.STATES:
    pass: 07di 0nd2 1loc 1tid 1xzh 1ydx 1ys7 2671 286o 3fov 3oio 4k9b 4w22 5bet 5o5r 5z2m 63a4 687t 6g44 7xhm 8zp6 95eq ai07 akyx apov axwu b2s1 b641 b654 d02s dgym dp66 dqid e04b ei1q en8b eq5h f1vf f3xk f94r fbrd fodx fpxv fqnk fzwe g18g g3o7 g6qo gq0d gxtu gxy6 h2i7 hfws hu8a i5ll ih0f ikjt j28g j2am jo89 jqjq khi6 kwww l8x0 l9p5 la5t lcu4 lpfh luoj lwx5 mu0q mvfe n71n nnft o5es oqkc ozju p24i png6 ptuv q8le qk4d rgfp ritd rme4 shx8 sma3 t1cc t1pg tccj tfq2 u1n0 u6is u7bw ub1i ubfc uqgl uvjf v1q6 v3ze vacj vh97 vl7y vpq5 vtk3 vziu vzol vzzy w8ku wdk9 wvxx x673 z2yo z6vs z89f za9q zmqa znrb zxwa
    fail: half-a-character-ends-a-malformed-sequence
    differs: a-cancelled-sequence-leaves-nothing-to-repeat a-cancelled-string-leaves-nothing-to-repeat a-spoilt-or-unknown-sequence-leaves-nothing-to-repeat an-escape-sequence-that-ends-a-string-leaves-nothing-to-repeat then-final-bytes/csi-entry/non-ascii then-final-bytes/csi-entry/semicolon then-final-bytes/csi-intermediate/non-ascii then-final-bytes/csi-malformed/non-ascii then-final-bytes/csi-parameter/non-ascii then-final-bytes/csi-parameter/semicolon then-final-bytes/escape-intermediate/non-ascii then-final-bytes/escape/non-ascii then-final-bytes/string-escape/bell then-final-bytes/string-escape/non-ascii
    blocked: 3pym 5cew 9eqo c9xr gi1h j3ph o7p8 r23l rqn2 unzs vl3b vngu w5gh xu5m xyvg y8gb z6sl
  PARSE.UNKNOWN-CSI:
    pass: 2ddz 8jaq gefh j1o0 jcep js2w lrnn mn2f n9rh odko vpq5 y3qt yqq3
  PARSE.UNKNOWN-DCS:
    pass: 45gk d96a kl07 o0m2 riy0 vpq5
  PARSE.UNKNOWN-ESC:
    pass: 5ue3 i063 jcep lrnn vg7j vpq5 yqq3
  PARSE.UNKNOWN-OSC:
    pass: 1ga7 d96a kl07 riy0 vpq5
  PASTE.BRACKETED:
    pass: 2gwt 2w91 5p7b 6o00 gnbr ihzi nofd ojk4 wjy9
    differs: does-not-make-a-closing-bracket-by-removing-one turns-a-newline-into-a-carriage-return
    blocked: lwbv
  PASTE.NEWLINES:
    pass: 2w91 f0fb
    unsupported: 0v5d e7nr
    blocked: lwbv
  PASTE.PLAIN:
    pass: 1ljw 2w91 5os3 5p7b 6hs8
    differs: keeps-both-halves-of-cr-lf turns-esc-into-a-space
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
    pass: 2pea 45gk d96a kl07 riy0 vpq5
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
    pass: 0u1f 8ybs fuo0
    differs: goes-on-after-a-line-that-now-fills-its-row goes-on-after-a-pending-wrap keeps-the-saved-cursor-after-its-text keeps-the-saved-cursor-below-a-line-that-grows stays-on-a-blank-line
  REFLOW.STYLES:
    pass: k4dm yv1c
    differs: keeps-a-coloured-space-at-the-end-of-a-line
  REFLOW.TEXT:
    pass: 29pk b8i5
    differs: joins-a-line-that-starts-in-the-history pushes-rows-off-a-full-screen-into-the-history reflows-the-history
  REFLOW.WIDE:
    pass: 0dyx 3hx2 bist p702
    blocked: s24f
  REGIS:
    pass: aa4y dh83 qd74 vpq5
  REP:
    pass: 01d0 0884 16ww 1v2a 3uv9 44ek 4813 4ikk 5j57 6ag9 6u62 82qy b2r2 bwg9 chod d758 ddny dy7g efmd fc8e gmwl jii5 knpo mfh7 mi3d n4ge nime okg0 pa1u pu8w qoc2 sk7t t3wg v3pm vpq5 wy9a z1la
    fail: bottom-right/n=0 bottom-right/n=1 bottom-right/n=absent bottom-right/usual insert-mode/n=0 insert-mode/n=1 insert-mode/n=absent insert-mode/n=past insert-mode/usual no-wrap/n=0 no-wrap/n=1 no-wrap/n=absent no-wrap/usual top-right/n=0 top-right/n=1 top-right/n=absent top-right/usual
    differs: fresh middle/extra middle/n=4294967297 middle/n=65536 prints-nothing-after-a-c1-control prints-nothing-after-a-c1-control/split=1 prints-nothing-after-a-c1-control/split=2 prints-nothing-after-a-c1-control/split=3 prints-nothing-after-a-c1-control/split=4 prints-nothing-after-a-control-function prints-nothing-after-another-rep
    hang: middle/n=huge
  RESIZE:
    pass: 45pv nge9 qboh xg0v
    differs: brings-the-cursor-within-the-screen
  RESIZE.HEIGHT:
    pass: 6z6f fkkb w20s z2er
  RESIZE.REPORT:
    blocked: 7gl5 efr4 kvld
  RESIZE.SETTINGS:
    pass: 0cza 3bxk h8pe ie00 yhrh
  RI:
    pass: 02zs 164z 1e1g 7k4k 8c95 9emj a6jh akah b29t bnmg dydw fkrl h9wo jpit kbjk na19 nkay npde nsqy o1jq oics tooe vpq5 wi5z ws7c z5nz zrpi
    fail: left-of-margins right-of-margins
    differs: cancels-a-pending-wrap-as-it-scrolls
    blocked: vls0
  RIS:
    pass: 02zs 0a1o 1qol 1zgo 2w91 3nte 58hq 5amn 6bw0 7p1r 8c95 9q5f atr8 b29t bnmg br93 cr6e dsdr dydw f8nt fhhl fk7k fkrl ftr1 gsvu gwqu hse6 ipmr j3wg jpit k6vf kmrk l405 l8oa mqqt mv00 ngp2 niji nqzf nw6h o0le oklr ooxn pqw7 spgx tm89 tnmt tooe urbx uzn6 vpq5 x2v5 x67v xh2r
    fail: forgets-the-saved-cursor
    differs: after/DECSET.2026 after/DECSET.2027
    blocked: 090s 0rau 108n 202y 22fu 29ud 4k5v 7abu 7dhj 9gii af6h bmkp cb79 ef6c efr4 hewj i2dm iths izco jd2l k8y4 ktlb m168 nteq nx7h pxsd q84u q8pt rns8 sm68 v9o3 wcq1 zzth
    unobservable: 0v5d b78s ftzu hu3j i3h1 lwbv rjo0 sn1l wsx0 zyh2
  RM:
    pass: 48wg aaga utmy
  RS:
    pass: d96a
  S7C1T:
    pass: d96a na19
    blocked: w4l4
  S8C1T:
    unsupported: 7d8k kcei
    blocked: xlz2
  SATM:
    pass: d96a
    unobservable: j2ef
  SCORC:
    pass: 1jk0 1mn5 2j9g 3nte 5amn 7p1r 9q5f br93 cr6e dsdr f8nt iosf kmrk na19 q3mj spgx urbx x2v5 zaee
    blocked: 090s k8y4 nx7h q84u sm68
  SCOSC:
    pass: 02zs 164z 4d1c akah b29t bnmg cnju dydw fkrl kbjk l661 na19 njex nsqy ps09 s292 tooe vpq5 wi5z ws7c x2n7 zrpi
  SCS.0:
    pass: 24it 7ayi cup4 do15 sonh t6z1 u7g7 vnub
    differs: has-a-blank-in-place-of-the-underscore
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
    unsupported: q8pt rqhr
    blocked: ncm5 nkuo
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
    pass: 0ccj 1fi7 1wmc 1y4j 27fu 34gb 47ox 4813 4oxk 4ptg 4r87 4y47 80sw 82qy 8c7w 8esc 8n79 8rnq 8suy 9atm 9gew 9tpb b3hv bj2k c23f chod cm8x cn3x d6la d758 dnj2 dujy dy7g e4dn eu8t f1w8 fc5u g5v2 gaqi gg4f gj8u h3tn h7gm h8yo hay7 idx6 kk61 krk3 kslf kxvf l4te l8q8 lgna mf7q n16c na19 nhbv nime nmmt oamz okg0 p67s pa1u pt6z q66b qfiv roeb syii t2k7 t3oo t3wg tj06 tp08 tt0s tzqn ubh3 v8b4 vpq5 w1k0 wfdq wy9a xa90 xch9 xiuv y5vg yirf z3ja zisw
    differs: above-margins/n=0 alternate/n=0 below-margins/n=0 box-origin/n=0 coloured/n=0 inside-box/n=0 inside-margins/n=0 inside-sides/n=0 left-of-margins/n=0 middle/n=0 middle/n=4294967297 on-left-margin/n=0 on-right-margin/n=0 origin/n=0 right-of-margins/n=0 wrap-pending/n=0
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
    pass: 1esb 1m09 dg9h ejqs fc2r jt0d njlm o2of
    fail: goes-on-past-a-value-that-it-does-not-know takes-an-empty-last-value-as-0
  SGR.0:
    pass: 02zs 1e1g 3nte 5amn 7p1r 9q5f a6jh arbl b29t br93 cr6e dsdr dupm f8nt h9wo kmrk nkay or40 urbx vpq5 waiq x2v5
  SGR.1:
    pass: 02zs 0a1o 1e1g 8z06 a6jh b29t h9wo nkay vpq5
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
    pass: d96a
    unsupported: l4ah
  SGR.21:
    pass: dgcv na19
    blocked: 8e0b r84y xu4r
  SGR.22:
    pass: dard gbas iw96 szfi
  SGR.23:
    pass: iw96 n2qq
  SGR.24:
    pass: iw96 knt1 pq14
  SGR.25:
    pass: 45s9 iw96
  SGR.26:
    pass: d96a
    unsupported: l4ah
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
    pass: 02zs 0a1o 1e1g a6jh b29t h9wo nkay uvb8 vpq5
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
    pass: 2ijd
    unsupported: ehzr
  SGR.38.2:
    pass: 2gz3 dlfs i8hu n5xx u692 u9lk wdz4
    differs: ignores-a-colour-with-a-part-over-255 takes-parts-that-are-cut-off-as-0
  SGR.38.2.COLON:
    pass: 5wmj 64mn 91gv n5xx rmad u9lk
    differs: may-begin-with-a-semicolon takes-a-semicolon-after-the-38 takes-an-empty-part-as-0
  SGR.38.5:
    pass: 09hj 0k9d 1e1g 1val 3nny 3v8r 8op1 a6jh cdn0 d758 h9wo im34 kb8y lan1 m50s mval nkay pnn7 rmad tutv v4hu vpq5 zl1a
    differs: ignores-an-empty-index ignores-an-index-over-255 takes-an-index-that-is-cut-off-as-0
    unsupported: lctp
    blocked: 6z9g 91tf kyot nuat
  SGR.38.5.COLON:
    pass: 5sba kb8y rmad tutv
    differs: ignores-an-index-over-255 may-begin-with-a-semicolon takes-a-semicolon-after-the-38 takes-an-empty-index-as-0
    blocked: kyot
  SGR.38.COLON:
    unsupported: bjj0 hi5a x4pe
  SGR.39:
    pass: ka8z wxhf
  SGR.4:
    pass: 77vx na19 wfkd
  SGR.4.0:
    pass: iw96 pq14
  SGR.4.1:
    pass: rerr rmad
  SGR.4.2:
    pass: rmad to86
    blocked: ephi
  SGR.4.3:
    pass: 7igf evou mx8a rmad xb74
  SGR.4.4:
    pass: ig8f rmad
  SGR.4.5:
    pass: hs64 rmad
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
    pass: 2ijd
    unsupported: ehzr
  SGR.48.2:
    pass: 2gz3 dlfs ev8k i8hu n5xx u692 u9lk wdz4
    differs: ignores-a-colour-with-a-part-over-255 takes-parts-that-are-cut-off-as-0
  SGR.48.2.COLON:
    pass: 5wmj 64mn 91gv n5xx rmad u9lk
    differs: may-begin-with-a-semicolon takes-an-empty-part-as-0
  SGR.48.5:
    pass: 09hj 0k9d 1e1g 1val 3nny 3v8r 8op1 a6jh cdn0 d758 h9wo im34 kb8y lan1 m50s mval nkay pnn7 rmad tutv v4hu vpq5 zl1a
    differs: ignores-an-empty-index ignores-an-index-over-255 takes-an-index-that-is-cut-off-as-0
    unsupported: lctp
  SGR.48.5.COLON:
    pass: 5sba kb8y rmad tutv
    differs: ignores-an-index-over-255 may-begin-with-a-semicolon takes-an-empty-index-as-0
  SGR.48.COLON:
    unsupported: bjj0 hi5a x4pe
  SGR.49:
    pass: hqqh ka8z
  SGR.5:
    pass: 3dpp
  SGR.50:
    pass: d96a
    unsupported: l4ah
  SGR.51:
    pass: d96a
    unsupported: l4ah
  SGR.52:
    pass: d96a
    unsupported: l4ah
  SGR.53:
    pass: br8n d0tw
  SGR.54:
    pass: d96a
    unsupported: l4ah
  SGR.55:
    pass: g3qc gbas
  SGR.56:
    pass: d96a
    unsupported: l4ah
  SGR.57:
    pass: d96a
    unsupported: l4ah
  SGR.58.2:
    pass: lo9q n5xx u9lk
  SGR.58.2.COLON:
    pass: lo9q n5xx u9lk
  SGR.58.5:
    pass: kb8y lo9q u9sz
  SGR.58.5.COLON:
    pass: kb8y lo9q u9sz
  SGR.59:
    pass: f85g
  SGR.6:
    pass: 3dpp
  SGR.60:
    pass: d96a
    unsupported: l4ah
  SGR.61:
    pass: d96a
    unsupported: l4ah
  SGR.62:
    pass: d96a
    unsupported: l4ah
  SGR.63:
    pass: d96a
    unsupported: l4ah
  SGR.64:
    pass: d96a
    unsupported: l4ah
  SGR.65:
    pass: d96a
    unsupported: l4ah
  SGR.7:
    pass: 02zs 0a1o 1e1g 9zmt a6jh b29t h9wo n746 nkay vpq5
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
    differs: leaves-the-foreground-alone skips-the-value-and-its-parts
  SI:
    pass: 1bhd bt1o
  SIXEL:
    hang: takes-a-count-of-0-for-1
    unobservable: 2wls 352j 5ehw 6iwj azxk dh83 epex i1ka o2ji pfiz qd74 rkt4 slyn sn1l vpq5 yj0l zbm7 zdil zwty
  SIXEL.COLOUR:
    unobservable: 0isg 4dus bmow dlfs gsz7 in4g kbkx qrw7 robc tec3 vpq5 z28f
  SIXEL.CURSOR:
    unobservable: 2icz 940f bk9q es7s g0fn t3ey tg2a vj2n vpq5 ydeu
  SIXEL.RASTER:
    unobservable: 19vc 91kx a325 ejz1 jem6 n8r9 oq9p r1t3 tagz vpq5 xlep
  SIXEL.SCREEN:
    unobservable: 62zn 6snr 8hsr 94rd ag77 jkrl jtfv kzr7 q968 ry7z shqs uc8z vpq5 w4x1 yzqv
  SL:
    unsupported: 0884 16ww 1fi7 1wmc 1y4j 27fu 2alj 34gb 3adg 44ek 47ox 4813 4ikk 4lzm 4mkz 4oxk 4ptg 4r87 5j57 6ag9 788j 80sw 82qy 8a7j 8c7w 8esc 8h2e 8n79 8rnq 8suy 9atm 9flv 9gew 9tpb 9zni amrn atoa b3hv b72e c23f chod cm8x cn3x d6la d758 dcjx ddny dnj2 dujy dy7g e4dn eqx6 esqs eu8t f1w8 fc5u fgfk fvii g3hg g5v2 gaqi gg4f giq2 gj8u h3tn h7gm h8yo hay7 hpbb idx6 ijk6 jfww jhtn jii5 kk61 kslf kxvf l7ho l8q8 lgna mf7q mi3d n16c n4ge na19 nhbv nime nmmt noze ntun o1ge oamz okg0 p67s pa1u pbkj pokr pt6z pugy q66b qfiv qoc2 r0uq ra9d rh48 roeb s60k sk7t swwa sx1w syii t2k7 t3oo t3wg t9tk tmth tp08 tt0s txna tzqn u7s9 ubh3 uvfc v259 v3pm v8b4 vmar vn5r vpq5 w0ue w1k0 wb30 wfdq wl61 wy9a xa90 xifo xiuv xobp xssm y5vg y793 yirf yo9h z3ja zisw
    blocked: vls0
  SM:
    pass: aaga utmy zwnp
  SO:
    pass: 1a0o m9x6 n94s
  SOH:
    pass: d96a
  SOS:
    pass: 2pea 45gk d96a kl07 riy0 vpq5
  SPA:
    unsupported: 02zs 0a1o 3z4f akah bt9f kydu l5bd r0op vpq5
    blocked: vuoi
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
    unsupported: ac7w nj6v oq1k rarx veq0
  SS3:
    unsupported: 4j41 ac7w rarx veq0
  ST:
    pass: h1xp
  STS:
    pass: truk
  STX:
    pass: d96a
  SU:
    pass: 0ccj 1e1g 1fi7 1wmc 1y4j 27fu 2x6s 34gb 47ox 4813 4ikk 4mkz 4oxk 4ptg 4r87 4y47 80sw 82qy 8c7w 8esc 8n79 8rnq 8suy 9atm 9gew 9tpb a6jh b3hv bj2k c23f chod cm8x cn3x d6la d758 dcjx dnj2 dujy dy7g e4dn eu8t f1w8 fc5u fgfk g3hg g5v2 gaqi gg4f giq2 gj8u h2u5 h3tn h7gm h8yo h9wo idx6 kk61 kslf kxvf l4te l7ho l8q8 lgna mf7q n16c na19 nhbv nime nkay nmmt noze oamz okg0 p67s pa1u pt6z q66b qfiv r0uq roeb si0q syii t2k7 t3oo t3wg tj06 tp08 tt0s tzqn ubh3 v259 v8b4 vmar vn5r vpq5 w0ue w1k0 wb30 wfdq wy9a xa90 xch9 xiuv y5vg yirf z3ja zisw
    differs: middle/extra middle/n=4294967297
    blocked: vls0
  SUB:
    pass: 1n2b 3qe3 630r h72l pauk v89w
  SYN:
    pass: d96a
  TBC:
    pass: 7l3c ag6z d758 dofc enmv hbyu j9gc na19 ok1i sm9u uzs2 vpq5 wg48
    differs: middle/extra
  TBC.3:
    pass: 0zwk 6fvr
  TEXT:
    pass: blsl h7ho qgw3 rzx3 vpq5 ykc6
  TEXT.CLUSTER:
    pass: 04qj 0f8j 24v0 2840 2oc4 2zx4 39oo 4a6d 5j0f 6ero 76ls 76ol 8r8f 9yr8 a4p9 aoex bb0f cao6 chji cjk9 cq2m d8xi e3th edf7 fdmv fzwk h444 iad5 itgh jn7i jw7r kg6p l0ad lvl1 m0u0 m4sz mhr5 p3tx pf2b phuv pvkt q552 qan4 qhu4 qk5n t1ml t716 u03q x5lh xfvw xmqp xsyi z69e zzwv
    differs: kept/conjunct measured-before-last-column/conjunct measured-in-last-column/flag measured-in-last-column/jamo measured-in-last-column/joiners measured-in-last-column/skin-tone measured-in-last-column/text-selector measured/conjunct shifted/conjunct split split-across-writes/conjunct split-across-writes/joiners split-across-writes/skin-tone
    blocked: puxn
  TEXT.CLUSTER.2027:
    pass: 0f8j 2oc4 2zx4 5j0f 6ero 76ol 8r8f a4p9 aoex bb0f blvo cao6 chji cjk9 cq2m d8xi dz9f e3th edf7 fdmv h444 iad5 itgh jn7i kg6p l0ad lvl1 m0u0 m4sz na19 p3tx phuv q552 qan4 qhu4 t1ml t716 u03q x5lh xfvw xmqp xsyi zzwv
    fail: kept/emoji-selector kept/keycap measured-before-last-column/emoji-selector measured-before-last-column/keycap measured-in-last-column/emoji-selector measured-in-last-column/flag measured-in-last-column/jamo measured-in-last-column/joiners measured-in-last-column/keycap measured-in-last-column/skin-tone measured-in-last-column/text-selector measured/emoji-selector measured/keycap shifted/emoji-selector shifted/keycap split split-across-writes/emoji-selector split-across-writes/joiners split-across-writes/keycap split-across-writes/skin-tone takes-a-widened-sign-to-the-next-line while-alternate while-cursor-hidden while-not-wrapping while-synchronized widens-a-sign-by-its-selector
    differs: kept/conjunct measured-before-last-column/conjunct measured/conjunct pushes-the-line-two-cells-for-a-widened-sign-in-insert-mode shifted/conjunct split-across-writes/conjunct
  TEXT.COMBINING:
    pass: 0sbo 1e0t 6y03 8qny ehxo g20i kgj0 lrg8 vuat wbzq whjh zeu9
    fail: split stays-with-its-letter-in-one-write-or-two/split=1 stays-with-its-letter-in-one-write-or-two/split=2
  TEXT.EMOJI:
    pass: 3cpp 46g3 4q12 cy9s j7ih nq3w o4dt pr7k uw3c vpq5 yjjg
    differs: leaves-the-one-before-it-when-it-has-no-room leaves-the-pen-colour-in-a-half-that-is-cut-off wraps-whole-from-the-last-column
  TEXT.MALFORMED:
    fail: a-letter-after-a-lead-byte-is-kept a-sequence-that-a-letter-cuts-short-shows-as-one
    differs: a-byte-that-is-never-valid-shows-as-one-replacement a-control-after-a-lead-byte-is-obeyed a-control-sequence-after-a-lead-byte-is-obeyed a-lead-byte-starts-afresh a-stray-byte-is-not-a-c1-control an-overlong-escape-shows-as-a-replacement each-stray-continuation-byte-shows-as-one split
  TEXT.UTF8:
    pass: 0qrh 1i84 5xy8 9ep8 b0b9 d1fx f2jl fgxi gg2m h3n9 mwwe niui r8eh sz8f t2vx vpq5 w1hr y2lf zg4g
    blocked: dwwl
  TEXT.WIDE:
    pass: 02cu 3cpp 46g3 7pgp 86t8 a7xw ck8g e959 eq73 ndjf nfpi oo8h r6v2 szvu t7zq usar v83f vpq5 x973 zxmn
    differs: is-dropped-in-the-last-column-without-autowrap leaves-no-rendition-when-the-last-column-is-overwritten leaves-the-last-cell-as-it-was-when-it-wraps scrolls-from-the-last-cell-of-the-screen wraps-whole-from-the-last-column
    blocked: 0ux4
  TMUX.PASSTHROUGH:
    unobservable: n37u vpq5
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
    pass: 0cfq 0x0u 1ck3 1e1g 1rz0 1z58 20bj 4f7d 4r87 5ccl 5foo 82fh 8kae a6jh aeil d758 dyav e4dn eo4g fa5t fm0q fyip gbob h9wo hdkb idx6 ihg2 iqx6 j9od jchk jx2o k6ji ls6n mf7q na19 nkay nsu2 psfp q1h9 qw0k rdgr svy3 t5ys um8w ux81 v3kc vn2m vpq5 wlyv xevj y5vg zbq5
    differs: goes-to-the-left-margin-if-the-cursor-was-restored-before-it middle/extra middle/line=4294967297
  VPR:
    pass: 0ccj 1fi7 27fu 4813 4ikk 4oxk 4r87 4y47 5j57 6ag9 6u62 82qy 8c7w 8n79 8p78 9atm amrn atoa b3hv bj2k bwg9 c23f c32w chod cn3x d758 dnj2 dy7g e4dn efmd fgfk g3hg g5v2 gg4f h7gm h8yo idx6 ijgj jii5 knpo knuk kxvf l7ho l8q8 lqqu mf7q mi3d n16c na19 nime noze o1ge oamz okg0 pa1u pu8w ql4d qoc2 roeb rp92 si0q t2k7 t3wg tj06 tmth tt0s tzqn v259 v3pm vn5r vpq5 wfdq wy9a xa90 xch9 xirm xiuv y5vg yirf z1la z3ja zg1y
    differs: middle/extra middle/n=4294967297
    blocked: pwwv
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
    pass: 6xoq d96a f8oz fs68 gxv0 hlfb lxnq na19 uq0q vpq5 ys82 zfgx
    differs: takes-no-parameter-as-0
    blocked: 0zm3 3x1v 6jts 6l7m bbhu dj7z g4zn hf00 ovb2 v4k3 vqai wr4e
  XTFMTKEYS:
    pass: b32z czy0 yq4c
    unsupported: 23fl
  XTGETTCAP:
    pass: 1e1g 2ew6 6005 6dgn 6qf0 a6jh f0fs h9wo nkay vpq5
    differs: answers-two-names-in-one-string reports-what-a-key-sends stops-at-a-name-that-it-does-not-know
  XTGETTCAP.EXTENSIONS:
    pass: 1e1g 6y6l 8u7v a6jh h9wo hi1e nkay vpq5 wztu zg88
    unsupported: 8itu lb23
  XTGETXRES:
    unsupported: 6005 ance i4z6 ond8 vpq5 wox4
  XTHIMOUSE:
    pass: a1tv na19
    blocked: 4rde pv6h wkaf
  XTMODKEYS:
    pass: 8r8d
    blocked: kkez ktlb lner tkht v7ed w374 w6x5
    unobservable: czy0 eg11 o2jj u45o yls3
  XTMODKEYS.DISABLE:
    pass: 3qe3
    blocked: vpqs
    unobservable: ebgn ox4s
  XTMODKEYS.MASK:
    pass: 8r8d j9ln mhhh u45o
    unsupported: 6gb9
  XTPOPCOLORS:
    pass: 7qf8 uocz
    blocked: 2vox 4w4n 6ty4 nw6h tvj8 zl70
  XTPOPSGR:
    pass: d96a njex r7o4 wzc0
    unsupported: 5umc 6xjo j88c
  XTPOPSGR.ALIAS:
    blocked: ifc5 spvn
  XTPUSHCOLORS:
    pass: 7qf8
    unsupported: j7tq vaw7 xaan
  XTPUSHSGR:
    pass: 0n12 d578 vmxa
    blocked: 0n9c 5jdb 63jz 99kp b6fh b88z c80w f8nt h9rh hhfi lnnr npyy q0ai s5dn v2cd vlom w7lz xddq xnmr y7mt y8pn yitx
    unobservable: cz5d j7y6
  XTPUSHSGR.ALIAS:
    blocked: 4cy5 b6fh b88z c80w f8nt h9rh s5dn vlom w7lz y8pn
    unobservable: 643m
  XTQFMTKEYS:
    unsupported: 7i4r 92o9 cvro
  XTQMODKEYS:
    unsupported: 1e1g 8r8d a6jh cvro fp4n h9wo i3h1 k6vf k8kr na19 nkay o970 s3ta w4m4
  XTREPORTCOLORS:
    unsupported: 39q4 aust p48m u2pe
  XTREPORTSGR:
    unsupported: 0uhg 148q 2epv 2lgn 36py 3ojn 3x1v 4im7 5w77 6ojv 6u87 73xs 7rt5 7xlk 97ds 99cd 9bho a50m akm3 b4yr b8h0 ba0i bbhu bh4z bihq c0uv ctl6 cwt1 e2dj eb18 eqdg esmf f3tb gd49 gt62 h52f hbuh hrdl ilho iwya k5n4 l6ij lkpm m4xf nt6d nv5f nwcr o76v oqrb p8mq pjsp polp q2m4 q6bi q8vu q9p9 qxne rjk9 s5lr sgnj si49 sjh0 u1nt vazd vjj5 vpq5 w9oz xqfa xxzj yh7k z8hv
    blocked: jlu9
  XTRESTORE:
    pass: 8do4
    unsupported: 0m4z 278f 2c79 4h3o ass0 e1f5 e4ui fazm lo07 steh w65a yxze
    blocked: 213o 50rw 7dmh fb8h p3pe pau1 pqqv psxc w2so
    unobservable: o2hd sc87 tw0y
  XTRMTITLE:
    pass: 7qf8
    blocked: 290t a344 dw3x pdez zcsn
  XTSAVE:
    pass: 1s3z 3qe3
    blocked: sso9 z4d5
  XTSETTCAP:
    pass: 347x
  XTSHIFTESCAPE:
    pass: 1s3z 3qe3
    unobservable: hl4d wj45
  XTSMGRAPHICS:
    pass: 9fge a1tv d8gs gqwb kops
    differs: has-1024-colour-registers-and-allows-no-more
    unobservable: yxg2
  XTSMGRAPHICS.SET:
    differs: grants-from-2-to-1024-registers refuses-fewer-or-more-registers
    blocked: xt5v
    unobservable: 1xbo 20wg du9t
  XTSMPOINTER:
    pass: 3qe3
    unobservable: 586p 657k
  XTSMTITLE:
    unsupported: 28ck 2twd 7qf8 9eq8 dw3x hkhm nrqe s24n
  XTTITLEPOS:
    unsupported: 39q4
    blocked: o9o5
  XTVERSION:
    pass: 1e1g a6jh h9wo nkay nuzq nvci rh0u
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
    pass: k2gm
  XTWINOPS.14.2:
    unsupported: k2gm
  XTWINOPS.15:
    unsupported: k2gm
  XTWINOPS.16:
    pass: k2gm
  XTWINOPS.18:
    pass: 1e1g 77xh 7qf8 a6jh h9wo j54i nkay
    blocked: y93b
  XTWINOPS.19:
    unsupported: xbp5
  XTWINOPS.2:
    pass: 7qf8
    unobservable: 7tqs
  XTWINOPS.20:
    unsupported: js3d juy4 pt5r s4b3
    blocked: cb79
  XTWINOPS.21:
    pass: js3d juy4 lv2t pt5r s4b3 ztf4
    blocked: cb79
  XTWINOPS.22:
    pass: 7qf8 ep9v
    unsupported: 41yw 7zkg ad07 mjff rz06 sf57 u8oq
  XTWINOPS.22.SLOT:
    pass: 3qe3
    unsupported: pk2u ps82 w1ll
  XTWINOPS.23:
    pass: 3agh 7qf8
    blocked: 3ybc 6ty4 94wj cb79 foo1 xm4a zl70
  XTWINOPS.23.SLOT:
    blocked: enq5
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
    differs: fills-the-display-when-the-size-is-too-large grows-no-further-than-the-display
    unsupported: 134q 15fq 2ad5 3we4 5doy 70st 7mj0 9mfc 9to4 apgh bwk6 d758 e4dn ftf0 kk5y lzi6 m29i mvf6 oo9v qcjs rn03 tnmt ul2m vd7b w0ut y5vg
  XTWINOPS.9:
    pass: pkm6 uijx
    unsupported: 6zpk c1m2
    unobservable: anh5
  ZDM:
    pass: d96a
...
