# Written by `vtproof check --update-baseline`. A case with a finding is named; any other is
# four characters made from its name.
format: 2
revision: 8
target: zellij
version: zellij 0.43.1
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
    pass: 02zs 1e1g 6z0b a6jh akah b29t dydw fkrl h3tk kbjk mmdz na19 nsqy
    blocked: 7k4k 8c95 h9wo jpit kdmy nkay o1jq vdwq
  C0-SET:
    pass: truk
  C1-SET:
    pass: truk
  CAN:
    pass: 1n2b 3qe3 630r pauk v89w
  CBT:
    pass: 3adg 4ikk 5j57 5kgy 788j 82qy amrn atoa chod d758 dy7g e4dn fgfk h7gm hay7 jii5 js26 kxvf mi3d mmdz n16c na19 nime o1ge okg0 pa1u pokr t3wg tmth v3pm vdre vpq5 wfdq wy9a xiuv
    differs: wrap-pending/n=0 wrap-pending/n=1 wrap-pending/n=absent wrap-pending/n=last wrap-pending/n=past wrap-pending/usual
    blocked: 1y4j 47ox 4mkz 4ptg 80sw 8suy 9gew 9tpb c23f cm8x dujy fc5u giq2 h3tn idx6 kk61 l8q8 nmmt oamz p67s pt6z q66b qfiv r0uq syii t3oo tp08 v259 vmar wb30 zisw zq4e
  CHA:
    pass: 0svr 192v 1e1g 3qf4 3tbd 3zes 4yh4 5wq6 609a 7c7g 8dc6 8fhy 95vh 9mt0 9wip a6jh akps anp6 bxfm d758 d9ic e4dn h6us hay7 jsxl mf7q mguh mqhy mzgm na19 nk8o oqxp rfjs snzh swds tkrm vpq5 y4ec y5vg
    blocked: 05tu 4r87 6utj dis4 dysu h9wo idx6 j5vo kg3s ljor maja nkay nl2t nsfj stn5 uhqa
  CHT:
    pass: 4813 4ikk 5j57 6ag9 82qy amrn atoa chod d758 dy7g e4dn fgfk h7gm hay7 jii5 kxvf mi3d n16c nime o1ge okg0 pa1u pokr qoc2 t3wg tmth tvaw tzqn u6ft v3pm vpq5 wfdq wy9a xiuv
    differs: wrap-pending/n=0 wrap-pending/n=1 wrap-pending/n=absent wrap-pending/usual
    blocked: 1y4j 47ox 4mkz 80sw 8rnq 8suy 9tpb c23f cm8x dujy egr5 fc5u gaqi giq2 h3tn idx6 kk61 l8q8 nmmt oamz p67s q66b qfiv r0uq t3oo tp08 v259 vmar wb30 zisw
  CMD:
    pass: truk
  CNL:
    pass: 0ccj 1fi7 4813 4ikk 4oxk 4y47 5j57 6ag9 6u62 82qy 8n79 8p78 amrn atoa bj2k c32w chod cn3x d758 dnj2 dy7g e4dn efmd fgfk g5v2 gg4f h7gm hay7 ijgj jii5 knpo ktbn kxvf lqqu mf7q mi3d n16c na19 nime noze o1ge okg0 pa1u pokr pu8w qoc2 rp92 si0q t2k7 t3wg tj06 tmth tt0s tzqn v3pm vn5r vpq5 wfdq wy9a xa90 xch9 xirm xiuv y5vg zg1y
    differs: above-margins/n=past
    blocked: 0420 1hs1 27fu 47pc 4ehg 4qun 4r87 9atm b3hv beqy c23f cuap idx6 l7ho l8q8 n7r6 oamz pfe3 qw5o roeb sdo4 v259 yirf
    unobservable: g3hg h8yo z3ja
  CPL:
    pass: 1fi7 3adg 3m3n 4813 4ikk 4oxk 4y47 5j57 6u62 788j 82qy 8n79 8p78 amrn atoa bj2k bwg9 c32w chod cn3x d758 dnj2 dy7g e4dn efmd fgfk g3hg gg4f h7gm h8yo hay7 ijgj jii5 knpo kxvf mf7q mi3d n16c na19 nime noze o1ge okg0 pa1u pokr pu8w rp92 si0q t2k7 t3wg tj06 tj8y tmth v3pm vn5r vpq5 wfdq wy9a xa90 xch9 xiuv y5vg z1la z3ja
    blocked: 15qs 1hs1 27fu 47pc 4ehg 4r87 5z9z b3hv beqy c23f cuap idx6 l7ho l8q8 n7r6 oamz pfe3 qw5o sdo4 v259 vls0 yirf
    unobservable: 0ccj
  CPR:
    pass: 02zs 1e1g 4b62 a6jh akah cf1f dydw fkrl kbjk na19 nsqy svy3 vpq5 vrk1
    fail: above-margins below-margins inside-margins on-bottom-margin on-top-margin
    differs: wrap-pending
    blocked: 06bq h1mt h9wo jpit kg3s kyxd nkay wgt5
  CPR.RECEIVED:
    pass: truk
  CR:
    pass: 02zs 1e1g 4i3b a6jh akah b29t dydw fkrl kbjk ldmq na19 nsqy
    blocked: 7k4k 8c95 h9wo jpit kdmy nkay o1jq vdwq
  CRM:
    pass: i25p j9ln na19
    unobservable: jnfy
  CUB:
    pass: 1e1g 1fi7 3adg 4813 4ikk 5j57 788j 82qy 8n79 a6jh amrn atoa chod cn3x d758 dfaq dnj2 dy7g e4dn fgfk h7gm hay7 jii5 kxvf mf7q mi3d mmdz n16c na19 nime o1ge okg0 pa1u pokr rwkk t3wg tmth tzqn v3pm vn5r vpq5 wfdq wy9a xiuv
    blocked: 1y4j 47ox 4mkz 4ptg 80sw 8cyv 8dyt 8rnq 8suy 9atm 9gew 9tpb bn4v c23f cm8x fc5u g0z4 gaqi giq2 h3tn h9wo hbxr idx6 kk61 l8q8 lxze nkay nmmt oamz p64t p67s pdi9 pt6z q66b qfiv r0uq rc0q ro9v sm21 syii t3oo tnmf tp08 v259 vmar w1k0 wb30 zisw
  CUD:
    pass: 0ccj 4813 4ikk 4oxk 4y47 5j57 6ag9 6u62 82qy 8p78 amrn atoa bj2k c32w chod d758 dy7g e4dn efmd fgfk g5v2 gg4f h7gm hay7 ijgj jii5 knpo kxvf lqqu mi3d n16c na19 nime noze o1ge okg0 pa1u pokr pu8w qoc2 rp92 rwkk si0q t2k7 t3wg tj06 tmth tt0s tzqn v3pm vxyv wfdq wy9a xa90 xch9 xirm xiuv y5vg zg1y
    fail: above-margins/n=past moves-down-in-the-same-column split while-alternate while-cursor-hidden
    differs: wrap-pending/n=0 wrap-pending/n=1 wrap-pending/n=absent wrap-pending/n=last wrap-pending/n=past wrap-pending/usual
    blocked: 0420 1hs1 27fu 47pc 4ehg 4qun 4r87 9atm b3hv beqy c23f h9wo idx6 l7ho l8q8 n7r6 nkay oamz pfe3 qw5o roeb sdo4 v259 yirf
    unobservable: g3hg h8yo z3ja
  CUF:
    pass: 1e1g 4813 4ikk 5j57 6ag9 6z0b 82qy 8n79 a6jh amrn atoa chod cn3x d758 dy7g e4dn fgfk h7gm hay7 jii5 kxvf mf7q mi3d n16c na19 nime o1ge okg0 pa1u pokr qoc2 rwkk t3wg tmth tzqn u6ft u71u v3pm vn5r vpq5 wfdq wy9a xiuv
    blocked: 1wmc 1y4j 47ox 4mkz 80sw 8rnq 8suy 9atm 9gew 9tpb bn4v c23f cm8x dujy egr5 fc5u gaqi giq2 h3tn h9wo idx6 ioha kk61 l8q8 nkay nmmt oamz p64t p67s pt6z q66b qfiv r0uq sm21 t3oo tnmf tp08 v259 vmar w1k0 wb30 zisw
  CUP:
    pass: 0cfq 0svr 134q 15fq 192v 1ck3 1e1g 1rz0 1z58 20bj 3qf4 3tbd 3zes 4f7d 4kd6 5wq6 609a 6j58 6ljf 7c7g 7t7n 8dc6 8fhy 8kae 8vr5 95vh 9mt0 9wip a6jh aeil akps anp6 b3pd bxfm d758 d9ic e4dn eo4g fa5t fm0q gbob h6us hay7 hdkb ihg2 iqx6 jchk jsxl jybb k6ji ls6n mf7q mqhy mzgm nk8o nsu2 oo9v oqxp p2i4 psfp rdgr rfjs rwkk snzh swds t5ys tkrm um8w vn2m vpq5 wlyv xevj y4ec y5vg zbq5
    blocked: 05tu 0wov 0x0u 3gp2 4r87 5ccl 5foo 82fh dis4 dyav dysu eg6j h9wo idx6 j5vo j9od jx2o kg3s ljor maja nkay nl2t nsfj q1h9 stn5 t4vd uhqa ux81 v3kc
  CUU:
    pass: 1e1g 3adg 3m3n 4813 4ikk 4oxk 4y47 5j57 6u62 788j 82qy 8p78 9xne a6jh amrn atoa bj2k bwg9 c32w chod d758 dy7g e4dn efmd fgfk g3hg gg4f h7gm h8yo hay7 ijgj jii5 knpo kxvf mi3d n16c na19 nime noze npde o1ge okg0 pa1u pokr pu8w rp92 rwkk si0q t2k7 t3wg tj06 tmth v3pm vpq5 wfdq wy9a xa90 xch9 xiuv y5vg z1la z3ja
    differs: wrap-pending/n=0 wrap-pending/n=1 wrap-pending/n=absent wrap-pending/n=last wrap-pending/n=past wrap-pending/usual
    blocked: 15qs 1hs1 27fu 47pc 4ehg 4r87 5z9z b3hv beqy c23f h9wo idx6 l7ho l8q8 n7r6 nkay oamz pfe3 qw5o sdo4 v259 vls0 yirf
    unobservable: 0ccj
  DA1:
    pass: 1e1g 7qf8 a6jh o7vc xmwv
    differs: does-not-answer-another-request
    blocked: h9wo nkay
  DA2:
    pass: 1e1g 9we9 a6jh xmwv
    differs: does-not-answer-an-echo-of-its-own-answer
    blocked: h9wo nkay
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
    pass: 01d0 0884 0ccj 16ww 1e1g 2alj 3zxa 44ek 4813 4ikk 4lzm 4oxk 4y47 5hjz 5j57 6ag9 6u62 82qy 8c7w 8esc 8h2e 8p78 a6jh amrn atoa b72e bacw bj2k bwg9 c32w chod d6la d758 ddny dy7g e4dn efmd eqx6 f1w8 fgfk g3hg g5v2 gg4f gj8u h7gm h8yo hay7 hkre hpbb ijgj jfww jhtn jii5 kdsx knpo kxvf kyvg lgna lqqu mi3d n16c n4ge na19 nime no4n noze o1ge okg0 pa1u pbc4 pokr pu8w pugy qoc2 rh48 rp92 rr8z s60k si0q sk7t sx1w t00c t2k7 t3wg tj06 tmth tt0s tzqn v3pm vpq5 w0ue wfdq wl61 wy9a xa90 xch9 xifo xirm xiuv y5vg y793 yo9h z1la z3ja
    fail: moves-renditions-with-their-characters
    differs: keeps-a-pending-wrap-where-the-terminal-does-so within-wide/n=0 within-wide/n=1 within-wide/n=absent within-wide/n=last within-wide/n=past within-wide/usual wrap-pending/n=0 wrap-pending/n=1 wrap-pending/n=absent wrap-pending/usual
    blocked: 1wmc 1y4j 47ox 4mkz 80sw 8rnq 8suy 9atm 9tpb bn4v c23f cm8x dujy egr5 fc5u gaqi giq2 h3tn h9wo idx6 kk61 l8q8 nkay nmmt oamz p64t p67s ptgi q66b qfiv r0uq sm21 t3oo tnmf tp08 v259 vmar w1k0 wb30 zisw
    unobservable: 8a7j pbkj ra9d swwa u7s9 xobp
  DCSM:
    pass: d96a
  DECALN:
    pass: 02zs 0a1o 48oz 7z0o bnmg kh09 vpq5 w49s
    differs: after/DECSTBM after/SGR.1 after/SGR.2 after/SGR.3 after/SGR.4.1 after/SGR.5 after/SGR.7 after/SGR.8 after/SGR.9 homes-the-cursor origin resets-the-underline-colour
    blocked: 6wqb jpit mqqt pxsd spgx vls0
    unobservable: cr6e
  DECANM:
    pass: 5xk2
    unsupported: 3nte 4jhg 4re0 5amn 6ctl 7p1r 9q5f br93 cl75 d468 dsdr e2om f8nt kmrk twor u4yi u9xz urbx v0zd vb3p x2v5 yw6b
    blocked: 3c60 f6mo jjag q84u sqmv xdza
    unobservable: cr6e
  DECARM:
    pass: 3qe3
    unobservable: ry7z
  DECAUPSS:
    pass: 3qe3 na19 vpq5
    blocked: ddam mhn1 z8my
  DECAWM:
    pass: fq1t gtv8 n5r1 s28a s4gz
    fail: split when-reset-text-piles-up-in-the-last-column while-alternate while-cursor-hidden while-synchronized
    differs: above-margins below-margins bottom-left bottom-right insert-mode inside-margins middle on-bottom-margin on-top-margin origin top-left top-right while-not-wrapping
    blocked: 01j8 7k4k 8c95 9wmv a3ce bxi2 jpit jt18 kdmy o1jq pdiw qilr vdwq ywml z6n7
    unobservable: na19
  DECBI:
    unsupported: 02zs 4zpa akah b29t dydw eym1 fkrl h3tk ji21 kbjk kpej na19 nsqy qssu tooe vpq5
    blocked: 01j8 7k4k 8c95 9wmv ccux jpit k4s4 kdmy o1jq pdiw pn00 qilr vdwq wgt5 z6n7
  DECBKM:
    pass: 3qe3
    blocked: 5nfv
    unobservable: j54z o5nw ry7z
  DECCARA:
    pass: 134q 2epv lfaf zb9o
    fail: adds-to-the-attributes-that-are-there applies-values-in-order changes-a-cell-of-a-rectangle-that-holds-no-character clears-bold-blink-and-inverse-in-the-area-alone clears-one-attribute conceals-with-8 counts-from-the-margins-in-origin-mode exact-extent/b=0 exact-extent/b=absent exact-extent/b=last exact-extent/b=past exact-extent/l=0 exact-extent/l=1 exact-extent/l=absent exact-extent/r=0 exact-extent/r=absent exact-extent/r=last exact-extent/r=past exact-extent/t=0 exact-extent/t=1 exact-extent/t=absent exact-extent/usual exact-extent/value=0 exact-extent/value=1 exact-extent/value=22 exact-extent/value=24 exact-extent/value=27 exact-extent/value=4 exact-extent/value=5 ignores-a-run-that-starts-right-of-the-page inside-margins/b=0 inside-margins/b=255 inside-margins/b=256 inside-margins/b=absent inside-margins/b=last inside-margins/b=past inside-margins/l=0 inside-margins/l=1 inside-margins/l=absent inside-margins/r=0 inside-margins/r=255 inside-margins/r=256 inside-margins/r=absent inside-margins/r=last inside-margins/r=past inside-margins/t=0 inside-margins/t=1 inside-margins/t=absent inside-margins/usual inside-margins/value=1 inside-margins/value=4 inside-margins/value=5 leaves-the-pen-alone origin-at-top/l=0 origin-at-top/l=1 origin-at-top/l=absent origin-at-top/r=0 origin-at-top/r=absent origin-at-top/r=last origin-at-top/t=0 origin-at-top/t=1 origin-at-top/t=absent origin-at-top/usual origin-at-top/value=0 origin-at-top/value=1 origin-at-top/value=22 origin-at-top/value=24 origin-at-top/value=25 origin-at-top/value=27 origin-at-top/value=4 origin-at-top/value=5 reveals-with-28 sets-an-attribute-and-keeps-the-text split styled/b=0 styled/b=absent styled/b=last styled/b=past styled/l=0 styled/l=1 styled/l=absent styled/r=0 styled/r=absent styled/r=last styled/r=past styled/t=0 styled/t=1 styled/t=absent styled/usual styled/value=0 styled/value=1 styled/value=22 styled/value=24 styled/value=27 styled/value=4 styled/value=5
    differs: exact-extent/t=last exact-extent/t=past fresh ignores-colours inside-margins/b=32767 inside-margins/b=32768 inside-margins/b=4294967297 inside-margins/b=65535 inside-margins/b=65536 inside-margins/b=huge inside-margins/r=32767 inside-margins/r=32768 inside-margins/r=4294967297 inside-margins/r=65535 inside-margins/r=65536 inside-margins/r=huge inside-margins/t=255 inside-margins/t=256 inside-margins/t=32767 inside-margins/t=32768 inside-margins/t=4294967297 inside-margins/t=65535 inside-margins/t=65536 inside-margins/t=huge inside-margins/t=last inside-margins/t=past origin-at-top/b=0 origin-at-top/b=1 origin-at-top/b=absent origin-at-top/b=last origin-at-top/b=past origin-at-top/l=last origin-at-top/l=past origin-at-top/r=1 origin-at-top/r=past origin-at-top/value=absent skips-the-cells-of-a-run-that-hold-no-character styled/t=last styled/t=past
    unsupported: bxt0 pn1j
    blocked: 6ec1 l6sh qko0 z9an
    unobservable: 0aik 0onq 1d7g 1df0 1qsd 3l8a 3wnb 452m 4w5z 6duk 9jnl az98 cczw cms6 gb9i ghlh gt62 h5lz hqvo kd9a lpt8 mqz4 ncsq p2qw pdwe polp sjh0 thnd tyel uahp v0fh wefe xqfa z48y zruu
  DECCAVT:
    pass: truk
  DECCIR:
    unsupported: 2lp0 3ggp 60ua 6d6y 7p1r 8j3v b29t b7x7 bnmg br93 dydw k8y4 ps60 qw4r vdmo
    blocked: 3tpm 57up 71bz a2th h1mt jpit jq4l m12w o095 sxj3 u9on ulop we8p wgt5
  DECCKM:
    pass: 3qe3
    blocked: 6yl3
    unobservable: na19 o5nw ry7z
  DECCOLM:
    pass: b07m i8af jalj lgr6 o0ot
    differs: is-ignored-until-mode-40-has-been-set
    blocked: llxo ms8s
    unobservable: 3t1o egb0 ng42
  DECCRA:
    unsupported: 0dau 134q 192v 1ck3 2epv 2lgn 2pcu 36py 3bna 3gti 3tqq 452m 4f7d 5ilx 5x8s 6ojv 73ai 73xs 7bf1 7enj 7rt5 8fhy 8ksh 8ssw 99vn 9jnl 9mt0 9s2w b4yr ba0i bbhu bp1h btdx cgou ctl6 cw53 e2dj emej eobg eqdg ffh8 fm0q g1j1 gfrf gt62 h52f hdkb he1t hm4g hm6p hrdl i0w8 ic5s iwqf iwya k5n4 kfro ktur lhwi lpeo lzq3 mu8m mw6y mxlf n54g na19 nkjg nvwp ofas ohk9 ojpv oqrb oqxp ox20 p1dm pik0 polp pueb pw87 q2m4 r6zu rfjs rsuq rty5 sgnj sjh0 sozm thnd u9oy uhqx v0fh vpq5 vw2v w9qn wefe wlyv wthj xmgd xoda xomi xqfa y5lc y5vg ydzy yklk yl4v ywrq z48y zb9o zeff zf6z zft9 zjk1 zmbv zqm1
    blocked: 0mgr 0y7s 1263 179o 3jz2 3tsr 3ysc 4oml 5fno 5gos 5iak 5pww 6nuk 6wm6 7v0r 85sy 8dt4 af2s an6l anfe aocq apf4 as0w atol aui5 awbf b7js bmq7 brsa bszf c7gi c8jd cgyy d3dz dkmk ek80 emqc f2ut fef0 ffin fhmv fim3 gaza gjnh gptk h180 haye hbal i4fg il86 iwn9 jdit knac la70 melu mh8q mj1x mucc o3nh o672 pkb2 qko0 qyx1 rk8y roda rsmr rv9l s6ol spqm srxl t3oo t6yg tezm ts2q u2b5 udc5 v7ic vj66 vr7l x5x7 x9pv xat1 xh4h yyor yzfx z19d z3dm zk6c zvlf
  DECDC:
    unsupported: 0884 0ccj 16ww 2alj 34gb 44ek 4813 4ikk 4lzm 4oxk 4y47 5j57 6ag9 6ii4 6u62 82qy 8a7j 8c7w 8esc 8h2e 8n79 8p78 amrn atoa b72e bj2k bwg9 c32w chod cn3x d6la d758 dcjx ddny dy7g e4dn efmd eqx6 esqs eu8t f1w8 fgfk fvii g0jf g3hg g5v2 gg4f gj8u h7gm h8yo hay7 hpbb ijgj ijk6 jfww jhtn jii5 knpo kslf kxvf lgna lqqu mf7q mi3d n16c n4ge na19 nime noze ntun o1ge okg0 pa1u pbkj pokr pu8w pugy qoc2 ra9d rh48 rp92 s60k si0q sk7t swwa sx1w t2k7 t3wg tj06 tmth tt0s tzqn u7s9 ubh3 uvfc v3pm v8b4 vn5r vpq5 w0ue wfdq wl61 wy9a xa90 xch9 xifo xirm xiuv xobp xssm y5vg y793 yo9h z1la z3ja zstz
    blocked: 0420 1hs1 1wmc 1y4j 27fu 47ox 47pc 4ehg 4mkz 4qun 4r87 80sw 8rnq 8suy 9atm 9tpb aoi5 b3hv beqy bn4v c23f cm8x dfu4 dujy fc5u gaqi giq2 h3tn idx6 kk61 l7ho l8q8 m0cx n7r6 nmmt nvh4 oamz p64t p67s pfe3 ptgi q66b qeai qfiv qw5o r0uq roeb sdo4 sm21 t3oo tnmf tokz tp08 uab2 uesa v259 vls0 vmar w1k0 w8lz w9qm wb30 yirf zisw zsqb
  DECDHL.BOTTOM:
    pass: 29ud
    differs: bottom-left middle
    blocked: dsjs fkrl p3dl vpq5 zrpi
    unobservable: avm8
  DECDHL.TOP:
    pass: 29ud
    differs: bottom-left middle
    blocked: dsjs fkrl p3dl vpq5 zrpi
    unobservable: avm8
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
    differs: answers-that-all-is-well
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
    unsupported: 1e1g a6jh rygj
    blocked: h9wo nkay
  DECDWL:
    pass: 29ud 454d ddor v52z
    differs: bottom-left loses-the-right-half-of-the-row middle
    unsupported: k3bm tnv0
    blocked: dsjs fkrl i9l9 opqy p3dl vpq5 zrpi
    unobservable: avm8
  DECEFR:
    pass: 3qe3 lc8c na19
    unobservable: 75rx ncc3
  DECEKEM:
    pass: 3qe3
  DECELR:
    pass: 3qe3 lc8c
    unobservable: 9pg6
  DECERA:
    unsupported: 0dau 0or3 134q 2d9a 2epv 2lgn 36py 3gti 452m 5ilx 5x8s 6ojv 73ai 73xs 7kuj 7rt5 8ssw 99vn 9gr8 9jnl 9s2w a5mf a74w b4yr b6fh ba0i bbhu btdx clya ctl6 e2dj e5ak ejeu emej eobg eqdg f8nt fahr ffh8 g1j1 gbtg gt62 h52f h9rh he1t hm4g hqco hrdl i0w8 iwqf iwya j90j k5n4 ka42 kfro kq0k lgna lhwi mw6y mxlf n54g na19 nkjg ojpv ojsp oqrb oubs ox20 p1dm p8e3 polp por3 q2m4 qmb1 r6zu rsuq s5dn sgnj sjh0 sx4d thnd ubeh v0fh vcbm vdbu vpq5 w7lz w9fx w9qn wefe x5ce xjgo xmgd xoda xqfa y5vg y8pn ydzy yk13 yklk z48y zb9o zeff zf6z
    blocked: 0mgr 0y7s 1263 15ea 179o 3gs9 3ysc 4oml 4w48 4w5g 5fno 5gos 5pqt 5pww 6b9z 6ec1 7jed 7v0r 85sy 8dt4 98ul 9q97 anfe aocq apf4 aut0 awbf b9za bmq7 brsa bszf c7gi c8jd c9kh cgyy d3dz d4zz dkmk ffin fhmv g2n7 gaza gptk grbh h180 hao6 il86 iwn9 j31v jdit la70 melu mucc n7ub neeo o3nh pkb2 q7sr qko0 qyx1 rk8y roda rv9l s6ol srxl t3oo t6yg tezm u2b5 udc5 v7ic v9mb x5x7 x9pv xh4h y9mc yyor yzfx z2p1 zk6c zvlf
  DECFI:
    unsupported: 02zs 4eme akah b29t dydw eym1 fkrl ji21 kbjk kpej ms8n na19 nsqy qssu tooe vpq5
    blocked: 01j8 1xhc 6rwu 7k4k 8c95 9wmv jpit k4s4 kdmy o1jq pdiw qilr vdwq wgt5 z6n7
  DECFRA:
    unsupported: 0dau 0nnp 0or3 134q 1cts 26in 28vg 2b6h 2d9a 2epv 2lgn 36py 3gti 3kew 3uxh 452m 4wwa 5ilx 5x8s 6ljf 6ojv 72a6 73ai 73xs 7kuj 7rt5 8ssw 99vn 9jnl 9s2w a5mf b4yr b55w b6fh ba0i bbhu bjb5 btdx cgb2 ctl6 dpmd e2dj e5ak ejeu emej eobg eqdg f8nt fahr ffh8 g1j1 gana gbtg gq9a gt62 h3ba h52f h9rh he1t hfup hm4g hqco hrdl i0w8 iwqf iwya j90j jnpj k5n4 ka42 kfro kq0k l6kh l8xa lgna lhwi mctm mkgq mw6y mxlf n1lp n54g na19 nkjg nrkz ojpv ojsp oqjl oqrb ox20 p1dm polp por3 q2c0 q2m4 r6zu ri7x rsuq s5dn sgnj sjh0 sngv sx4d thnd tsq7 ubeh v0fh vcbm vgdw vpq5 w7lz w9fx w9qn wefe x5ce xjgo xmgd xoda xqfa xtrd y5vg y8pn ydzy yk13 yklk z48y z7kd zb9o zeff zeg9 zf6z
    blocked: 0mgr 0y7s 1263 15ea 179o 22xd 3gs9 3ysc 4oml 4w48 4w5g 51v0 5fno 5gos 5pqt 5pww 61jb 6b9z 6ec1 7jed 7v0r 85sy 8dt4 922i 98ul 9q97 aifu anfe aocq apf4 aut0 awbf b9za bmq7 brsa bszf c7gi c8jd c9kh cgyy d3dz d4zz dkmk fbyq ffin fhmv ftss g2n7 gaza gptk grbh h180 hao6 il86 iwn9 j31v jdit jw3l l6t8 la70 m0t6 m9uf mc33 melu mucc n7ub neeo o3nh pkb2 q7sr qko0 qyx1 rk8y roda rv9l s6ol srxl t3oo t6yg tezm tiho u2b5 udc5 v7ic v9mb x5x7 x9pv xh4h y9mc yb0l ytum yvu5 yyor yzfx z2p1 zk6c zvlf
  DECGEPM:
    pass: 3qe3
  DECGOFF:
    pass: truk
  DECGON:
    pass: truk
  DECHCP:
    pass: truk
  DECIC:
    unsupported: 0884 0ccj 16ww 2alj 34gb 44ek 4813 4ikk 4lzm 4oxk 4y47 5j57 6ag9 6u62 82qy 8a7j 8c7w 8esc 8h2e 8n79 8p78 amrn atoa b72e bj2k bwg9 c32w chod cn3x d6la d758 dcjx ddny dy7g e4dn efmd eqx6 esqs eu8t f1w8 fgfk fvii g3hg g5v2 gg4f gj8u h7gm h8yo hay7 hpbb ijgj ijk6 jfww jhtn jii5 knpo kslf kxvf lgna lqqu ly15 mf7q mi3d n16c n4ge na19 nime noze ntun o1ge okg0 pa1u pbkj pokr pu8w pugy qoc2 r4ek ra9d rh48 rp92 rus1 s60k si0q sk7t swwa sx1w t2k7 t3ux t3wg tj06 tmth tt0s tugp tzqn u7s9 ubh3 uvfc v3pm v8b4 vn5r vpq5 w0ue wfdq wl61 wy9a xa90 xch9 xifo xirm xiuv xobp xssm y5vg y793 yo9h z1la z3ja
    blocked: 0420 1hs1 1wmc 1y4j 27fu 47ox 47pc 4ehg 4mkz 4qun 4r87 80sw 8rnq 8suy 9atm 9tpb aoi5 b3hv beqy bn4v c23f cm8x dfu4 dujy fc5u gaqi giq2 h3tn idx6 kk61 l7ho l8q8 m0cx n7r6 nmmt nvh4 oamz p64t p67s pfe3 q66b qeai qfiv qw5o r0uq roeb sdo4 sm21 t3oo tnmf tokz tp08 uab2 uesa v259 vls0 vmar w1k0 w8lz w9qm wb30 yirf zisw zsqb
  DECID:
    pass: nub1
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
    pass: 02zs 1e1g 64gp a6jh adla ag3r kdmy vpq5
    unsupported: 7k4k 8c95 9wmv jpit o1jq uwtm vdwq
    blocked: 9k6d h9wo nkay r6ph vpdt
    unobservable: na19 ng42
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
    pass: 8dxu
    unobservable: 3o3z ngdi
  DECNKM:
    pass: 3qe3
    blocked: 6yl3
    unobservable: na19 o5nw ry7z
  DECNRCM:
    pass: d96a
    differs: once-reset-a-national-set-loads-as-ascii turns-the-upper-half-of-latin-1-into-the-british-set
    unsupported: aylx hj6a og76
    blocked: bk0i np4r
    unobservable: c3nd na19 z133
  DECOM:
    pass: 3q9y 5axv b8lx i76g nyii oklr vpq5
    fail: above-margins below-margins homes-the-cursor-though-it-was-reset-already inside-margins keeps-the-cursor-inside-the-margins middle on-bottom-margin on-top-margin once-reset-the-cursor-may-leave-the-margins origin resetting-it-moves-the-cursor-to-the-first-cell setting-it-moves-the-cursor-to-the-top-margin
    differs: wrap-pending
    blocked: 01j8 7k4k 8c95 9w1r 9wmv jpit kdmy o1jq pdiw qilr vdwq z6n7
    unobservable: na19
  DECPEX:
    pass: 3qe3
    unobservable: g3s0 o5nw ry7z wyz5
  DECPFF:
    pass: 3qe3
    unobservable: 2a8k g3s0 o5nw ry7z
  DECPRO:
    pass: truk
  DECRARA:
    unsupported: 0dau 0onq 134q 1d7g 1df0 1f1e 1rfp 2717 27hk 29nq 2epv 2f76 2fqw 2lgn 36py 36v3 3gti 3l8a 452m 5i6l 5ilx 5x8s 6ojv 6ws9 73ai 73xs 771y 7rt5 7swo 84dt 8ac2 8ssw 99vn 9jnl 9s2w 9uvj alcq axe4 b4yr ba0i bbhu btdx cb9k cczw cfd5 ctl6 e2dj ecr7 emej enk2 eobg eqdg fcxz ffh8 g1j1 g6sz gb9i gbls ghlh gp97 gt62 h52f he1t hm4g hqvo hrdl i0w8 iezj ira3 iwqf iwya j6fq jeo2 k5n4 kd9a kfro l9gm lhwi lpt8 m6xx mqz4 mw6y mxlf n54g na19 nkjg ojpv oqrb ox20 p1dm p2qw polp q2m4 r6zu rsuq rwca sgnj sjh0 sno4 sywh t5jb thnd tlek tyel uahp v0fh vffz vo0x vpq5 w9qn wefe xct1 xmgd xnmw xoda xqfa y5vg y7df ybhy ydzy yklk z48y zb9o zeff zf6z zhnb
    blocked: 0vl3 1wi3 3wnb 4fhn 4fqy 4w5z 5sln 9r82 cms6 dldw efft ewyg ftfl h5lz jvnx lfaf nw7t qko0 qq68 r3je rw5o uly7 vmu0 wsdr x1zw xfhn y94r zruu
  DECRC:
    pass: 3nte 5amn 6lay 7p1r 9q5f b2se br93 dsdr f8nt iosf kcc2 kmrk na19 q3mj spgx tmup urbx x2v5
    fail: after/DECOM goes-home-with-a-plain-pen-if-nothing-was-saved
    differs: shifts-back-to-g0-when-nothing-was-saved stops-at-a-bottom-margin-that-has-moved-up-in-origin-mode
    blocked: 090s 3fao i0u4 k8y4 nx7h q84u sm68 uaq6
    unobservable: cr6e
  DECRQCRA:
    unsupported: 134q 2epv 2eyb 2lgn 36py 3as3 3ecy 3sb4 452m 45fe 4a4l 50ox 5g8w 5ilx 5smr 5wba 6ejm 6hw5 6ojv 6ujx 73xs 75jn 7rt5 7thm 7xt7 8jz6 9s2w a7o4 azrd ba0i bbhu ctl6 cwof d758 e2dj eiwg ejk0 el57 emej eobg eqdg eugl f73t ffh8 fh3p gt62 h1s3 h52f hay7 heho hh4h hm4g hrdl hse6 hyhw i07g i0w8 ic6g iwya j5vu jcu5 jtrl k0u7 k5n4 k9q9 kqg9 ku5s kyhf mqd9 msdy mxlf mz0z n54g n8l7 ndhs ngub nkjg ogwu oihk ojpv oo9v oqrb owrd p1dm pba3 phc4 polp pulr q2m4 r572 rfh4 rqjg sgnj si2p sjh0 t0mw tvbp un9q ut99 uuqf v0fh vjdq vk3d vlkz vpq5 w5ms w9qn wefe wvru x7xj xmgd xoda xqfa xuif y5vg yue8 z48y zeff zg3b
    blocked: 0uhg 97ds a50m b4yr flq8 kg3s s5lr
  DECRQDE:
    unsupported: huqc
    blocked: we8p
  DECRQLP:
    unsupported: 1803 39wm 3qe3 75rx cf1f gn9j l791 lc8c na19 u2j0 u9h4
  DECRQM:
    unsupported: 31aq 4xjb e14l kzjs na19 p43z q5q7
    blocked: ofaa
  DECRQM.PRIVATE:
    unsupported: am7f e14l kzjs
    blocked: 1e1g 1qt1 31aq a6jh h9wo nkay ofaa we8p
  DECRQPSR:
    pass: ksjq
  DECRQSS:
    unsupported: 6oc3 awb7 tvtq vpq5
  DECRQSS.DECSACE:
    unsupported: na19
    blocked: dmze fwb7 i2rp izco ofaa uchi vpq5
  DECRQSS.DECSCA:
    unsupported: 1x34 vpq5
    blocked: 4l4t sxj3
  DECRQSS.DECSCL:
    unsupported: dg4c vpq5
    blocked: 0h2o 60kh bmkp ena5 i2rp ofaa
  DECRQSS.DECSCPP:
    unsupported: f4vk vpq5
  DECRQSS.DECSCUSR:
    unsupported: 1e1g 202y 3m15 a1hv a6jh id0n rzqp vpq5 y597
    blocked: h9wo nkay
  DECRQSS.DECSLPP:
    unsupported: 0bqm 0fp1 7e91 vpq5
  DECRQSS.DECSLRM:
    unsupported: 6khn vpq5
    blocked: 8c95 giju i2rp ofaa
  DECRQSS.DECSNLS:
    unsupported: el7c vpq5
  DECRQSS.DECSTBM:
    unsupported: 02zs 44ly b8lx bnmg fkrl giju i76g oklr psxk vpq5 wmia wpnr
  DECRQSS.SGR:
    unsupported: 06te 0jyy 1e1g 3m6l 48oz 4jt0 6mpa a6jh b0jr b6fh d578 dtzf f8nt gmkq h9rh lehy n3ey p8uy pjsd pxhj q8vu s5dn szsd t3n8 tb4y vpq5 w7lz y8pn
    blocked: h9wo nkay
  DECRQSS.XTQFMTKEYS:
    blocked: 92o9 cvro vpq5
  DECRQSS.XTQMODKEYS:
    unsupported: cvro i3h1 k6vf na19 vpq5 w4m4
  DECRQSS.XTSMTITLE:
    unsupported: 05tf amyc cb79 dzqo jvxc na19 vpq5
  DECRQUPSS:
    unsupported: sj5t
    blocked: we8p
  DECRSPS.1:
    unsupported: 22sp 9ia0 9tj9 e8sm fd8x ipwq j86k jq7x m9d9 npmu r58p rq39 s69w syfz vpq5
    blocked: 1ryp 4ii8 8p92 9qve bvty dw8f gvj6 iick jtwa khdu mhn1 u8l0
  DECRSPS.2:
    unsupported: 6vkn i00p i1z9 k6c9 qtcj vpq5
    blocked: mhn1 qd84
    unobservable: thtk
  DECRST:
    pass: sf6x
    blocked: 48wg utmy z9mx
  DECSACE:
    blocked: 3r3x 4m7y 5h8c 7ni8 aof5 bpsj d758 edev g95s hay7 jviv mg6i na19 nkf8 tjkf tohz uly7 vpq5 w5yb z97m
  DECSASD:
    pass: lgso na19 q23j
    unobservable: d49p
  DECSC:
    pass: 02zs 164z 1e1g 4h0f a6jh akah b29t bnmg dydw fkrl kbjk l661 na19 njex nsqy ps09 tooe tqct vpq5 wi5z ws7c x2n7 zrpi
    fail: saves-origin-mode saves-which-set-is-invoked
    blocked: 6t4i 7k4k 8c95 apll h9wo jpit kdmy nkay o1jq vdwq
  DECSCA:
    unsupported: 0uvc 2vz0 41kf 4w5g 5hjz 62o3 6ipt 75uf b850 d758 hay7 jags kukk kz9r lz6b poqv pppd psas v21k vh62 vpq5 w9tf x358 xiaq yxfl
    blocked: 19l1
  DECSCL:
    pass: 1yyr 5kw7 6w20 g3s0 k6vf lku0 ngp2
    unsupported: 04yk 2lyo 3nte 5amn 6dzr 7p1r 86q2 9q5f a2ax a7uq br93 cggi dsdr f8nt h6so ivg4 kk5y kmrk na19 nqzf oklr r09y urbx uvip vpq5 x2v5 yzxx
    blocked: 134q 15fq 202y 29ud 315e 3ccv 3gb1 4111 4lbs 4p40 4pxw 4res 5dgj 5hjz 625p 8j3v 8o90 952r 9v5j b4hi brul cdch cney d5l6 d758 e4dn ef6c gw4x hay7 hcx3 hdhj hewj j3wg kba1 ktlb l8oa mu7d nw6h nx7h oo9v p27j pdhr puxn q84u s3fo spgx v6wt v9o3 vls0 warl wnlo y5vg ybv9 yhms
    unobservable: cr6e dsd8 fk7k i3h1
  DECSCLM:
    pass: c1fu
    unobservable: kuve na19 ng42
  DECSCNM:
    pass: 3qe3
    blocked: 5nfv
    unobservable: j54z na19 o5nw ry7z
  DECSCPP:
    unsupported: 3t1o 49iz 5is9 bjy9 jd7w kk5y pgon r0pa
    blocked: 7m56
  DECSCUSR:
    pass: 3qe3
    blocked: bddb
    unobservable: 100z 2aft 6z5p gcx1 glwd gpto hnba o2kd to28 vgpe vja5 zqml
  DECSCUSR.7:
    pass: 3qe3
    unobservable: zjzg
  DECSDM:
    pass: 3qe3 j9ln na19 xjpz y19g
    unobservable: j2ef
  DECSED:
    pass: 012u 09w8 1lyt 3elf 3s6v 4w1b 6ecr 75to 9cs9 bbg9 d758 d7l3 daeu ddny e4dn ekuy emaf eqx6 eqxx f4l4 hay7 hpbk iiki iws7 j953 jhtn k9jy kjbb kq6c kslf l28c lgna men9 ms8p na19 ndax o1ge oamr px7t q5vi qwdv t4x2 un9e v3pm vjs4 vl8l vpq5 vpv3 wn52 x7vk xa90 y5vg yx6l zhio
    differs: on-wide/part=absent on-wide/usual within-wide/part=1 within-wide/part=absent within-wide/usual wrap-pending/part=1 wrap-pending/part=2 wrap-pending/part=absent wrap-pending/usual
    blocked: 0w26 29xq 3itu 4w5g 54rn 63iz 6upk 9j1p az0m eq6c hxr3 i32h idx6 ig2c j68n k2l5 klci l2hx mivo ryyr t3oo uf0s vk83 vp4i xrcn z20n
    unobservable: 3pig 5xzm mpka u7s9
  DECSED.3:
    pass: b0nr ehnj
  DECSEL:
    pass: 012u 09w8 3elf 3s6v 4w1b 6ecr 75to 9cs9 d758 d7l3 daeu ddny e4dn ekuy eqx6 eqxx hay7 iiki iws7 j953 jhtn k9jy kjbb kq6c l28c l7ji lgna men9 ms8p mxby na19 ndax o1ge oamr px7t q5vi qwdv t4x2 un9e v3pm vjs4 vpq5 vpv3 x7vk xa90 xifo yx6l
    differs: coloured/part=2 within-wide/part=1 within-wide/part=absent within-wide/usual wrap-pending/part=1 wrap-pending/part=2 wrap-pending/part=absent wrap-pending/usual
    blocked: 29xq 2mld 3itu 4w5g 54rn 6upk 9j1p az0m e6zq i32h ig2c jpwn k2l5 l2hx mivo qhva ryyr t3oo t87i uf0s vk83 xrcn z20n
    unobservable: 3pig 5xzm mpka u7s9
  DECSERA:
    unsupported: 0dau 0onq 134q 1d7g 1df0 1rfp 27hk 2epv 2f76 2fqw 2lgn 36py 36v3 3gti 452m 5i6l 5ilx 5x8s 6ojv 6ws9 73ai 73xs 7rt5 84dt 8ac2 8ssw 99vn 9jnl 9s2w axe4 b4yr ba0i bbhu btdx cczw clya ctl6 e2dj emej eobg eqdg fcxz ffh8 g1j1 g6sz gb9i gp97 gt62 h52f he1t hm4g hrdl i0w8 ira3 iwqf iwya j6fq jeo2 jo7f k5n4 kd9a kfro lhwi lpt8 m6xx mqz4 mw6y mxlf mywv n54g na19 nkjg ojpv oqrb ox20 p1dm polp q2m4 r6zu rsuq rwca sgnj sjh0 sno4 sywh t5jb thnd v0fh vo0x vpq5 w9qn wefe xmgd xoda xqfa y5vg y7df ybhy ydzy yklk z48y zb9o zeff zf6z
    blocked: 02el 13lc 15ea 1ek8 1gh5 1z9s 29xq 2u2m 3gs9 4w48 4w5g 5pqt 64y1 6b9z 6ec1 6upk 7jed 8u8k 98ul 9b7t 9q97 9qje ag0z aut0 b0mu b9za bqk4 c9kh d4zz d7bn ehhp fdid fwom g2n7 g7fz g96z grbh ha1h hao6 hgzj hsum idie iffb j2gf j31v jdy8 jmbc jwdz mucc n7ub neeo nk70 p40w q7sr qecu qko0 qphk r5l3 ruae syg9 szj0 t97l tew5 tgld tur1 v9mb wcgj wft0 y9mc z2p1 zy2w
  DECSET:
    blocked: 4751 utmy zwnp
  DECSET.10:
    pass: 3qe3
  DECSET.1000:
    pass: 3qe3 na19
    blocked: 5nfv
    unobservable: j54z o5nw ry7z
  DECSET.1001:
    pass: 3qe3 na19
    blocked: 5nfv
    unobservable: j54z o5nw ry7z
  DECSET.1002:
    pass: 3qe3 na19
    blocked: 5nfv
    unobservable: 8arv j54z jekj o5nw ry7z
  DECSET.1003:
    pass: 3qe3 na19
    blocked: 5nfv
    unobservable: j54z o5nw ry7z
  DECSET.1004:
    pass: 3qe3
    blocked: 5nfv
    unobservable: j54z na19 o5nw ry7z
  DECSET.1005:
    pass: 3qe3 na19
    blocked: 5nfv
    unobservable: j54z o5nw ry7z
  DECSET.1006:
    pass: 3qe3 na19
    blocked: 5nfv
    unobservable: 0bny j54z o5nw pb94 ry7z
  DECSET.1007:
    pass: 3qe3
    blocked: wyz5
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
    blocked: 5nfv
    unobservable: j54z o5nw ry7z
  DECSET.1016:
    pass: 3qe3 na19
    blocked: 5nfv
    unobservable: j54z o5nw ry7z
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
    blocked: wyz5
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
    unsupported: 02zs 28jq bnmg kbjk na19 ng42 pnr5 pven vpq5 yvjs zrpi
    blocked: 7k4k h1mt qilr u45o
  DECSET.1046:
    unsupported: gux4
    blocked: 4g9r jn3r kjm2 qwsy
  DECSET.1047:
    unsupported: 1s8m 5e5m 79f8 bk4d da5n mbsj ve4i vkl8 wd1q
    blocked: dyeu yb9k
  DECSET.1048:
    unsupported: 2j9g 3nte 5amn 7p1r 9q5f 9qw4 br93 dsdr f8nt kmrk lzba urbx x2v5
    blocked: 090s cnju k8y4 nx7h q84u sm68 ve4i
    unobservable: cr6e
  DECSET.1049:
    pass: 02zs 1e1g 3zan a6jh akah b29t bnmg dydw fkrl jlo4 kbjk msdd nsqy o0yb qffp vkl8 vpq5 w0v1
    differs: keeps-the-pen-on-the-way-in leaves-the-cursor-where-it-is-on-entering
    blocked: 9wmv dyeu h9wo jpit nkay ve4i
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
    pass: 3qe3 ur0r
    unsupported: bqkw
    blocked: l3ep
    unobservable: g3s0 o5nw ry7z
  DECSET.12:
    pass: 3qe3 na19
    blocked: 6yl3
    unobservable: i3en o5nw ry7z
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
    blocked: 5nfv
    unobservable: j54z na19 o5nw ry7z
  DECSET.2002:
    pass: 3qe3
    blocked: 5nfv
    unobservable: j54z na19 o5nw ry7z
  DECSET.2003:
    pass: 3qe3
    blocked: 5nfv
    unobservable: j54z na19 o5nw ry7z
  DECSET.2004:
    pass: 3qe3
    blocked: 5nfv
    unobservable: j54z na19 o5nw ry7z
  DECSET.2005:
    pass: 3qe3
    blocked: 5nfv
    unobservable: j54z na19 o5nw ry7z
  DECSET.2006:
    pass: 3qe3
    blocked: 5nfv
    unobservable: j54z na19 o5nw ry7z
  DECSET.2026:
    pass: 26au bh6s mzh8
    differs: lets-the-frame-go-at-a-full-reset
    blocked: 987j liyc
  DECSET.2027:
    blocked: l5k0 ng42
    unobservable: na19
  DECSET.2031:
    pass: rbay
    blocked: ng42
    unobservable: na19
  DECSET.2048:
    unsupported: 1e1g 8k6f 94fw a6jh megb na19 ng42
    blocked: h9wo nkay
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
    differs: bottom-right middle top-right
    unsupported: ao9s fi9g ln6q muz8 ng42 vf8e vpq5
    blocked: 164z 8c95 h1mt jpit mekv pdiw y7qs
  DECSET.44:
    pass: 3qe3
    unobservable: g3s0 o5nw ry7z wyz5
  DECSET.45:
    unsupported: 02zs 0hab 164z 28jq 9r3f akah b29t bnmg dydw fkrl kbjk na19 nawh ng42 nsqy rakj vpq5 w9zs wi5z ws7c ylt0 yvjs zocm zrpi
    blocked: 01j8 7k4k 8c95 9wmv ctiu h1mt jpit kdmy mr05 o1jq obqw pdiw qilr vdwq wgt5 z6n7
  DECSET.46:
    pass: 3qe3
    unobservable: j2ef
  DECSET.47:
    unsupported: 5e5m 79f8 dyeu gvjy vkl8 wd1q wj3e
    blocked: cdaq ve4i
  DECSET.8452:
    pass: 3qe3 j9ln na19 r2xo
    unsupported: eay1
    unobservable: j2ef
  DECSET.9:
    pass: 3qe3 na19
    blocked: 5nfv
    unobservable: j54z o5nw ry7z
  DECSHORP:
    pass: truk
  DECSLE:
    pass: 3qe3 lc8c
    unobservable: 70zi
  DECSLPP:
    unsupported: 1b27 cni4 k8li kk5y
  DECSLRM:
    pass: 1wrn 29ud 9fg7 hxtl na19 yl9e yv8m
    differs: box-origin/absent box-origin/final=0 box-origin/final=1 box-origin/final=absent box-origin/final=last box-origin/final=past box-origin/first=0 box-origin/first=1 box-origin/first=absent box-origin/first=last box-origin/first=past box-origin/usual
    blocked: 00qp 01c9 0y7s 15fq 1a4s 1e1g 2j9g 2lzx 3tti 52a0 5dm3 5eqq 5mgn 601l 80f4 88e2 8bvx 8h45 9d39 9jwu a6d8 a6jh bkdq cli4 cv2o d758 dlst e3kb e4dn egvh el8j f4dy g5v5 h9wo hay7 k8i7 l1w7 llm0 lv8t m186 mgn2 mlet nkay nvqi oo9v q2vy qc1f r3rg r5be r8gw rfyt rh6z rlux sjyo t0v6 t3oo ve0z vftn vpq5 w3b4 wymj xmom xy91 yx4a ze43
    unobservable: 1vtb rtgs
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
    pass: 1e1g 23dk 5dm3 a6jh e3ko g5v5 hbym ilvn na19 v7l5 vpq5 yviy
    fail: moves-the-cursor-home-without-parameters takes-an-absent-bottom-margin-as-the-last-row
    differs: ignores-a-region-from-row-0-to-row-1 ignores-a-region-of-one-row ignores-a-region-that-starts-on-the-last-row
    blocked: 0y7s 134q 15fq 1k6e 2059 2pml 2wpw 2x2a 3res 4jlg 4m91 6p97 72tx 7wq3 828n 88sv 8qlx 9duj 9t2q a1u2 aeij aj4a as3a b9zy bk9p btj2 c1qk co0b d758 dglt dqcy e4dn e745 eq4x ezk4 frym g1g2 ga9s h7em h9wo hay7 idx6 ij4k j0ea j12c jpfg kqcy lx44 nkay nmbv oo9v p8dx p8ml pgjr ppb1 q2vr qcsp rdgp rgah rqnr t1ww t3oo t4vd tmlr u1zq u91t v1se ve5k wbod we8g wvk5 wyuu y5vg yr0h ywee z4wq z5et zabm zd5a
    unobservable: rtgs s2kg
  DECSTR:
    pass: k6vf ngp2
    unsupported: 1zgo 3nte 5amn 7p1r 9q5f atr8 br93 cggi dsdr f8nt gwqu hjbj hkl3 kmrk mqqt mv00 n6n7 na19 njex oklr u4pg urbx vpq5 x2v5 xpv4 ym8s z6ru
    blocked: 02zs 0a1o 108n 13up 164z 202y 29ud 6qa7 7k4k 8c95 9cqk akah b29t bnmg cdch dydw ef6c fkrl g4s3 hewj hyio iths iz5t izwc j3wg jpit k8y4 kbjk kdmy ktlb l8oa m168 nsqy nw6h nx7h o1jq puxn q84u sm68 spgx tooe v9o3 vdwq vls0 wi5z ws7c zrpi
    unobservable: cr6e fk7k gsvu i3h1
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
    unobservable: dirs l6i3 na19 u7dm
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
    fail: above-margins below-margins bottom-left bottom-right inside-margins middle on-bottom-margin on-top-margin reports-the-row-and-then-the-column split top-left top-right
    differs: counts-from-the-top-margin-in-origin-mode fresh origin wrap-pending
    blocked: 06bq h1mt i2rp jpit kyxd ofaa wgt5
  DECXMT:
    pass: truk
  DEL:
    pass: 32in
  DL:
    pass: 16ww 1e1g 34gb 44ek 4813 4ikk 4oxk 4ss8 5j57 6ag9 6u62 82qy 8c7w 8esc 8p78 9zni a6jh amrn atoa b72e bj2k c32w chod d6la d758 dcjx ddny dy7g e4dn efmd eqx6 eu8t f1w8 fgfk g3hg g5v2 gexs gg4f gj8u h6kj h7gm h8yo hay7 ijgj jii5 knpo kslf kxvf lgna lqqu mi3d n16c n4ge na19 nime noze o1ge okg0 pa1u pokr pu8w qoc2 rp92 s60k si0q sx1w t2k7 t3ux t3wg tj06 tmth tt0s txna tzqn ubh3 v3pm v8b4 vpq5 w0ue wfdq wrmk wy9a xa90 xch9 xirm xiuv y5vg z3ja
    fail: moves-the-cursor-to-the-start-of-the-line
    blocked: 0420 1hs1 1wmc 1y4j 27fu 47ox 47pc 4ehg 4mkz 4ptg 4qun 4r87 80sw 8rnq 8suy 9atm 9gew 9tpb aoi5 b3hv beqy c23f cm8x dfu4 dujy fc5u fv1b gaqi giq2 h3tn h9wo idx6 kk61 l4te l7ho l8q8 m0cx n7r6 nkay nmmt nvh4 oamz p67s pfe3 pt6z q66b qeai qfiv qw5o r0uq roeb sdo4 syii t3oo tokz tp08 uab2 uesa v259 vmar w1k0 w9qm wb30 yirf z3hk zisw zsqb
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
    pass: 1e1g a6jh icm4
    blocked: h9wo nkay
  DSR.RECEIVED:
    pass: 7yiq truk
  EBM:
    pass: d96a
    unobservable: j2ef
  ECH:
    pass: 01d0 04k7 0884 0ccj 16ww 1e1g 2alj 3zxa 44ek 47a2 4813 4ikk 4lzm 4y47 5hjz 5j57 6ag9 82qy 8c7w 8esc 8h2e a6jh amrn atoa b72e before-wide/n=absent bj2k chod d6la d758 ddny dy7g eqx6 f1w8 fwvk g3hg g5v2 gj8u h8yo hay7 hkre hpbb ihv7 jhtn jii5 kdsx kyvg lgna mi3d n16c n4ge na19 nime o1ge okg0 pa1u pokr pugy qoc2 rh48 s60k si0q sk7t sx1w t3wg tj06 tmth v3pm vpq5 w0ue wl61 wy9a xa90 xch9 xifo xiuv y793 yo9h z3ja
    fail: leaves-no-rendition-in-erased-cells
    differs: leaves-no-underline-or-inverse-of-the-pen within-wide/n=0 within-wide/n=1 within-wide/n=absent within-wide/n=last within-wide/n=past within-wide/usual wrap-pending/n=0 wrap-pending/n=1 wrap-pending/n=absent wrap-pending/usual
    blocked: 0bay 1wmc 1y4j 2ado 47ox 4mkz 4ptg 4w5g 6upk 80sw 8rnq 8suy 99u6 9atm 9gew 9tpb c23f cm8x dfum dujy emy4 fc5u fpsh gaqi giq2 h3tn h9wo idx6 jbcs kk61 l8q8 lafi nkay nmmt oamz p67s protected/n=last pt6z q66b qfiv r0uq s7jh syii t3oo tp08 v259 vmar w1k0 wb30 zisw
    unobservable: 8a7j pbkj ra9d swwa u7s9 xobp
  ED:
    pass: 012u 09w8 1e1g 1j5y 1lyt 366j 37wr 3elf 3kuk 3s6v 4w1b 6ecr 75to 9cs9 a6jh bbg9 cbit d758 d7l3 daeu ddny e4dn ekuy emaf eqx6 eqxx f4l4 fjx1 hay7 hpbk iiki ijgj iws7 ixgq j953 jhtn k9jy kjbb knpo kq6c kslf l28c lgna m68d men9 ms8p n9x5 na19 ndax o1ge oamr oke3 p793 px7t q5vi qwdv t4x2 un9e v3pm vjs4 vl8l vpq5 vpv3 wn52 x7vk xa90 xch9 xcob y4to y5vg yx6l zhio zwew
    differs: on-wide/part=absent on-wide/usual within-wide/part=1 within-wide/part=absent within-wide/usual wrap-pending/part=1 wrap-pending/part=2 wrap-pending/part=absent wrap-pending/usual
    blocked: 1y4j 3itu 4w5g 54rn 6aa9 6upk 7eqg 7f2r eq6c fcp0 h3tn h9wo hxr3 i32h ib0n idx6 imdi k2l5 l2hx ljyo mivo n98f nkay q66b qesa qf4l qfiv rh6n t3oo tyme uf0s vk83 vp4i ycru z20n zcxs
    unobservable: 3pig 5xzm mpka u7s9
  ED.3:
    pass: b0nr dbdf ehnj na19
  EL:
    pass: 012u 09w8 1e1g 3elf 3kuk 3s6v 4w1b 6ecr 75to 9cs9 a6jh d758 d7l3 daeu ddny e4dn ekuy eqx6 eqxx hay7 icjo iiki iws7 ixgq j953 jhtn k9jy kjbb kq6c l28c l7ji l8d3 lgna men9 ms8p mxby na19 ndax o1ge oamr p793 px7t q5vi qwdv s1j2 t4x2 un9e v3pm vjs4 vpq5 vpv3 x7vk xa90 xch9 xifo y4to yx6l zwew
    differs: coloured/part=2 within-wide/part=1 within-wide/part=absent within-wide/usual wrap-pending/part=1 wrap-pending/part=2 wrap-pending/part=absent wrap-pending/usual
    blocked: 1y4j 3itu 4w5g 54rn 6aa9 6upk 7eqg 7f2r eq6c fcp0 h3tn h9wo hxr3 i32h ib0n idx6 imdi k2l5 l2hx ljyo mivo n98f nkay q66b qesa qf4l qfiv t3oo tyme uf0s vk83 vp4i ycru z20n
    unobservable: 3pig 5xzm mpka u7s9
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
    pass: 164z dydw knuk na19 ws7c
    differs: wrap-pending
    blocked: fhhl
  FNT:
    fail: is-consumed-without-a-trace
  FOCUS.IN:
    blocked: 1qol 6o00 a20w ga0q xtlr
  FOCUS.OUT:
    unsupported: 4znv 6rup rwy3 tp8b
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
    fail: is-consumed-without-a-trace
  GSS:
    fail: is-consumed-without-a-trace
  HEM:
    pass: bgvt d96a na19
    unobservable: j2ef
  HISTORY:
    pass: 1iws bo2q ehho lsmc ryhb ww7a xoa7 zwi3 zzn2
  HISTORY.ALTERNATE:
    pass: ap9p el94 vpq5
  HISTORY.DL:
    pass: noh1
    differs: keeps-lines-that-are-deleted-at-the-top split
  HISTORY.ED:
    unobservable: geky h6l0 vpq5
  HISTORY.KEPT:
    pass: 1i7p f25g vpq5
    differs: outlasts-a-full-reset
    blocked: 7ni8
  HISTORY.REGION:
    pass: penr
    differs: keeps-a-row-that-leaves-a-region-at-the-top leaves-the-rows-below-that-region-in-place
    blocked: l4o1
  HISTORY.STYLES:
    pass: 0vcv pmr8 xtc9
  HISTORY.SU:
    pass: penr
    differs: keeps-no-more-rows-than-the-region-has keeps-the-rows-that-go keeps-the-rows-that-leave-a-region-at-the-top split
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
    pass: 0svr 192v 3qf4 3tbd 3zes 4yh4 5wq6 609a 7c7g 8dc6 8fhy 95vh 9mt0 9wip akps anp6 bxfm d758 d9ic e4dn h6us hay7 jsxl mf7q mqhy mzgm na19 nk8o oqxp rfjs snzh swds tkrm vpq5 y4ec y5vg
    blocked: 05tu 4r87 dis4 dysu idx6 j5vo ljor maja nl2t nsfj stn5 uhqa
  HPR:
    pass: 4813 4ikk 5j57 6ag9 82qy amrn atoa chod d758 dy7g e4dn fgfk h7gm hay7 jii5 kxvf mguh mi3d n16c na19 nime o1ge okg0 pa1u pokr qoc2 t3wg tmth tzqn u71u v3pm vpq5 wfdq wy9a xiuv
    differs: wrap-pending/n=0 wrap-pending/n=1 wrap-pending/n=absent wrap-pending/usual
    blocked: 1wmc 1y4j 47ox 4mkz 4ptg 80sw 8rnq 8suy 9atm 9gew 9tpb c23f cm8x dujy fc5u gaqi giq2 h3tn idx6 kk61 l8q8 lmj2 nmmt oamz p67s pt6z q66b qfiv r0uq syii t3oo tp08 v259 vmar w1k0 wb30 zisw
  HT:
    pass: 02zs 0a1o 1e1g 6787 6z0b a6jh akah b29t dydw fkrl kbjk kfso nsqy v8a6 ykdf
    differs: leaves-the-cells-that-it-passes-without-the-pens-rendition
    blocked: 7k4k 8c95 h1mt h9wo jpit kdmy nkay o1jq vdwq
  HTS:
    pass: 02zs 8g1e akah fkrl gake gk9o na19 njex nsqy vpq5
    blocked: 8c95 jpit
  HVP:
    pass: 0cfq 0svr 134q 15fq 192v 1ck3 1rz0 1z58 20bj 3qf4 3tbd 3zes 4f7d 5wq6 609a 7c7g 7t7n 8dc6 8fhy 8kae 95vh 9mt0 9wip aeil akps anp6 b3pd bxfm d758 d9ic e4dn eo4g fa5t fm0q gbob h6us hay7 hdkb ihg2 iqx6 jchk jsxl jybb k6ji ls6n mf7q mqhy mzgm nk8o nsu2 oo9v oqxp p2i4 psfp rdgr rfjs snzh swds t5ys tkrm um8w vn2m vpq5 wlyv xevj y4ec y5vg zbq5
    blocked: 05tu 0x0u 3gp2 4r87 5ccl 5foo 82fh dis4 dyav dysu idx6 j5vo j9od jx2o ljor maja nl2t nsfj q1h9 stn5 t4vd uhqa ux81 v3kc
  ICH:
    pass: 01d0 0884 0ccj 16ww 1e1g 2alj 3zxa 44ek 4813 4ikk 4lzm 4oxk 4y47 5hjz 5j57 6ag9 6u62 7onl 82qy 8c7w 8esc 8h2e 8p78 a6jh alkl amrn asxm atoa b72e bj2k bwg9 c32w chod d6la d758 ddny dy7g e4dn efmd eqx6 f1w8 fgfk g3hg g5v2 gg4f gj8u h7gm h8yo hay7 hkre hpbb ijgj jfww jhtn jii5 kdsx knpo kxvf kyvg lgna lqqu mi3d n16c n4ge na19 nime noze o1ge okg0 pa1u pokr pu8w pugy qoc2 rh48 rp92 s60k si0q sk7t sx1w t2k7 t3wg t6n2 tj06 tmth tt0s tzqn v3pm vpq5 w0ue wfdq wl61 wy9a xa90 xch9 xifo xirm xiuv y5vg y793 yo9h z1la z3ja
    fail: inserts-cells-without-a-rendition
    differs: within-wide/n=0 within-wide/n=1 within-wide/n=absent within-wide/n=last within-wide/n=past within-wide/usual wrap-pending/n=0 wrap-pending/n=1 wrap-pending/n=absent wrap-pending/usual
    blocked: 1wmc 1y4j 47ox 4mkz 80sw 8rnq 8suy 9atm 9tpb bn4v c23f cm8x dujy egr5 fc5u gaqi giq2 h3tn h9wo idx6 kk61 l8q8 nkay nmmt oamz p64t p67s ptgi q66b qfiv r0uq sm21 t3oo tnmf tp08 v259 vmar w1k0 wb30 zisw
    unobservable: 8a7j pbkj ra9d swwa u7s9 xobp
  IL:
    pass: 16ww 1e1g 34gb 44ek 4813 4ikk 4oxk 5j57 6ag9 6u62 82qy 8c7w 8esc 8p78 9zni a6jh amrn atoa b72e bj2k c32w chod d6la d758 dcjx ddny dy7g e4dn efmd eqx6 eu8t f1w8 fgfk g3hg g5v2 gexs gg4f gj8u gr53 h7gm h8yo hay7 ijgj j6ig jii5 knpo kslf kxvf lgna lqqu mi3d n16c n4ge na19 nime noze o1ge okg0 pa1u pokr pu8w qoc2 rp92 s60k si0q sx1w t2k7 t3ux t3wg tj06 tmth tt0s txna tzqn ubh3 v3pm v8b4 vpq5 w0ue wfdq wy9a xa90 xch9 xirm xiuv y5vg z3ja
    fail: moves-the-cursor-to-the-start-of-the-line
    blocked: 0420 1hs1 1wmc 1y4j 27fu 47ox 47pc 4ehg 4mkz 4ptg 4qun 4r87 7s05 80sw 8rnq 8suy 9atm 9gew 9tpb aoi5 b3hv beqy c23f cm8x dfu4 dujy fc5u fv1b gaqi giq2 h3tn h9wo idx6 kk61 l4te l7ho l8q8 m0cx n7r6 nkay nmmt nvh4 oamz p67s pfe3 pt6z q66b qeai qfiv qw5o r0uq roeb sdo4 syii t3oo tokz tp08 uab2 uesa v259 vmar w1k0 w9qm wb30 yirf z3hk zisw zsqb
  IND:
    pass: 02zs 164z akah bkxk bnmg dydw fkrl kbjk knuk na19 nsqy tooe vpq5 ws7c zrpi
    differs: wrap-pending
    blocked: 7k4k 8c95 heyv jpit kdmy o1jq o4hs vdwq
    unobservable: wi5z
  INT:
    pass: truk
  IRM:
    pass: 02zs 0aas 1e1g 8ohu a6jh akah alkl bnmg fkrl g59g rpm7 vpq5 ws7c zde3
    blocked: h9wo nkay
    unobservable: na19
  JFY:
    fail: is-consumed-without-a-trace
  KAM:
    pass: 3qe3
    blocked: 6yl3
    unobservable: j54z o5nw ry7z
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
    differs: keys-plain/Alt+F13 keys-plain/Alt+F14 keys-plain/Alt+F15 keys-plain/Alt+F16 keys-plain/Alt+F17 keys-plain/Alt+F18 keys-plain/Alt+F19 keys-plain/Alt+F20 keys-plain/Alt+Shift+F13 keys-plain/Alt+Shift+F14 keys-plain/Alt+Shift+F15 keys-plain/Alt+Shift+F16 keys-plain/Alt+Shift+F17 keys-plain/Alt+Shift+F18 keys-plain/Alt+Shift+F19 keys-plain/Alt+Shift+F20 keys-plain/Ctrl+Alt+F13 keys-plain/Ctrl+Alt+F14 keys-plain/Ctrl+Alt+F15 keys-plain/Ctrl+Alt+F16 keys-plain/Ctrl+Alt+F17 keys-plain/Ctrl+Alt+F18 keys-plain/Ctrl+Alt+F19 keys-plain/Ctrl+Alt+F20 keys-plain/Ctrl+Alt+Shift+F13 keys-plain/Ctrl+Alt+Shift+F14 keys-plain/Ctrl+Alt+Shift+F15 keys-plain/Ctrl+Alt+Shift+F16 keys-plain/Ctrl+Alt+Shift+F17 keys-plain/Ctrl+Alt+Shift+F18 keys-plain/Ctrl+Alt+Shift+F19 keys-plain/Ctrl+Alt+Shift+F20 keys-plain/Ctrl+F13 keys-plain/Ctrl+F14 keys-plain/Ctrl+F15 keys-plain/Ctrl+F16 keys-plain/Ctrl+F17 keys-plain/Ctrl+F18 keys-plain/Ctrl+F19 keys-plain/Ctrl+F20 keys-plain/Ctrl+Shift+F13 keys-plain/Ctrl+Shift+F14 keys-plain/Ctrl+Shift+F15 keys-plain/Ctrl+Shift+F16 keys-plain/Ctrl+Shift+F17 keys-plain/Ctrl+Shift+F18 keys-plain/Ctrl+Shift+F19 keys-plain/Ctrl+Shift+F20 keys-plain/F13 keys-plain/F14 keys-plain/F15 keys-plain/F16 keys-plain/F17 keys-plain/F18 keys-plain/F19 keys-plain/F20 keys-plain/Shift+F13 keys-plain/Shift+F14 keys-plain/Shift+F15 keys-plain/Shift+F16 keys-plain/Shift+F17 keys-plain/Shift+F18 keys-plain/Shift+F19 keys-plain/Shift+F20 sends-the-code-of-f13
  KEY.F5-F12:
    pass: 01qc 09b7 1ki9 1spk 2afv 3qap 4264 4tni 4vlr 4wpm 5red 6wpf 709w 7g35 8qgm a5i4 blqq btt8 bvzv c9da cobq crtk cti1 dmue dr74 duxw eahy eump fett g1as gicr gp4u ho2r hw59 iq8i irnq j9d1 kp8v n28y n8o5 ntpc nwrg of1b oz62 p3cm put0 pwr9 skow sp1m ssre sux1 t5ky uq5a uv1q vodk vrve wdrz xajs xph8 xsz2 xuoj yevn yn0x yv3f z1cm ziel zp6o
  KEY.FUNCTION:
    pass: 3q4z l2wu
    blocked: 5ea9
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
    pass: 36wh 6k4q aoh4 d0i7 ecca hhzb ho37 jr4v kbjq ljcc qt3p wchz xm0a
    unsupported: 13ch 6pw5 6q5v 76dp 7abu 7tzb av69 bv7o cjwd ebmh gq1z gruw j10c j6sx l6nr mgsn n49f ndrc oh8p phl3 rg0z tfix ufy0 uvb1 xbhj xhfu y7g7 ysen zay9 zejo
    blocked: 9gii
  KEY.KITTY.ALTERNATE:
    unsupported: 0ebi 1l5l 2n3q 31mq 3dhs 40aq 4gju 58zx 5u8h 6yom 789s 7abu 8fjn 8rso 98te asyl b7hw bsw6 btzv eso6 ewuy eyhk faht gfd2 i8pu k92r kjku l364 lgk8 n681 o7hk qmnr s0sm tq70 ts93 ub5s werr xix8
    blocked: 9gii lxl3
  KEY.KITTY.CLASSES:
    pass: 1453 2dx9 2ks1 32sk 3ozw 40yb 6il7 8ru8 97cb aqjk byp5 c1et dmze h62t iiu3 j7q0 llh9 mswn o9zs ov55 qev4 s51p shrv sjxj tvwq twgf vksl vxqe y4ot y7p1
  KEY.KITTY.DISAMBIGUATE:
    pass: 2j4i 3i5y 4znq 5krv 6rfx 7abu 7rnz 7zns aurp i2rb ij2q jscf mzzo ngbo njzq rez0 s4fw u4je uwhj xxz5 zi8h zxly
    unsupported: 88ih
    blocked: 9gii
    unobservable: z2mr
  KEY.KITTY.EVENTS:
    unsupported: 27ux 2d23 30g9 40fy 692a 6k06 6rtp 7abu 8bi2 8tat 9ojo aisw aw0r bz5k cehm cyix dg00 e4q8 eh9i gtap haqy ii4p josd js1b jw3z krst ljjh lxb7 lxl3 nu9n oufz ps8b qe25 qm09 qpj4 r6wv sxhb tmzb vsdj wqy9 wsbp x5k7 zmyv znk1
  KEY.KITTY.KEYPAD:
    pass: 2ryu 2z89 4g9v 4ujk 7abu 87c5 bwj2 drrh efjc onrn rjrz t350 xk63
    blocked: 9gii
  KEY.KITTY.LOCKS:
    pass: 0z3d 3dhs 68so
    blocked: 02nd 0nc7 1d1j 5ja3 7sns b819 bzqx e244 gq1z h5y3 hmfy jr7a mi33 nr5m nxsk o0sx o4i7 onbp q8ft r84f tfix tr6n uvb1 wonc
  KEY.KITTY.MODIFIER:
    unsupported: 9gii duj4 qd6s
  KEY.KITTY.TEXT:
    differs: kitty-every-flag/Alt+BackSpace kitty-every-flag/Alt+Escape kitty-every-flag/Alt+a kitty-every-flag/Ctrl+BackSpace kitty-every-flag/Ctrl+KP_Enter kitty-every-flag/Ctrl+a kitty-every-flag/Ctrl+sign kitty-every-flag/Ctrl+space kitty-every-flag/Escape kitty-every-flag/F2 kitty-every-flag/KP_Enter kitty-every-flag/Shift+Escape kitty-every-flag/Shift+Tab
    unsupported: 0dwq 0icm 0xzu 1aof 1f8g 1ryx 1tsq 27ri 3nfj 484u 48r3 49rs 529y 62gr 7abu 7gqg 8j6r 8ni2 8nz3 9gii axkx dd0f djbe e6gv eqxf ezmx fngs guep hf8r hhcp i7ia ifhq ig75 im7q j1l0 km98 kwm1 n5fm nkao nm2m o1yz p4ra pbvn pjtt pocd qupj saqt scbj tqkp tucj ub5s v2it vts5 vuiw x72a x8mu xncy yohz yvv3 yzp7 zdaz
    blocked: 0l9a
  KEY.KITTY.TWO-FORMS:
    pass: 2axd 5fn7 740x 7abu aurp f5io nt7n qz59 us4e
    blocked: 9gii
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
    blocked: 7tju cgkp hzk2 xkyg
  KEY.OTHER.1:
    unsupported: 0k35 10ry 143k 1bst 9y4x a35i ctib g8dd gc2d hg9p hsfd k37e oewj p6tn r2fh sphh tdt5 tpd0 vyw8 wcax
    blocked: 92o9 ktlb
  KEY.OTHER.2:
    pass: v3w8
    unsupported: 17dx 1gv7 1qy8 3x6c 487a 4ng8 4znq 6cbf 7pmg 7uq7 7v9q a53g cjra gc68 i28o i4ow i74h iupo ktlb m3qz ml2a o76j p72j pwt2 q9g8 rm2d ubrs wag9 xfj2 xrv2 xx39 y7g7 zwx6
    blocked: 92o9
    unobservable: 6nlz
  KEY.OTHER.3:
    unsupported: ktlb xx39
    blocked: 92o9
  KEY.OTHER.CLASSES:
    pass: 1npx 9x7i ai69 d6m0 dmlo e0mh frns gwt1 in6b m8iy p74p ss4b
    differs: keys-classes-1/Alt+KP_Multiply keys-classes-2/Alt+KP_Multiply
    blocked: 0nt3 20qy 2abj 44bm 6fqv 7nq7 7rxp b8d6 bz4n cbnr dhpl kfda kfgi lwo0 p2ic szzf vsye
  KEY.PAGE:
    pass: 07jf 3sjr 8xcn cs0x f94t fl63 gx5a k6zi nzz7
  KEY.PF:
    pass: i1m7 vwf2 wwr2
    blocked: o4hs
  KEY.RETURN:
    pass: 2r6k ajj6 bkjs fnvm i9mc
    blocked: fhhl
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
    pass: 3xnk 8qgm 905v 9g8o gbc1 he5a iccm ivww oz7w vdw5 wgup whlg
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
    unsupported: 1bkw 1e1g 6ie8 7tiv 9pf4 a6jh ciwe dnz0 dzvh f4i0 fgan jtrt k0c8 k4jg ky7d l7vb lmb0 na19 ofvz p755 qfr4 u768 udvp wk8a xdmd zanm
    blocked: h9wo hm84 nkay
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
    pass: 9gii a6k7 g9me h7zk mszb na19
    fail: brings-back-earlier-flags goes-further-back-each-time takes-back-several-pushes
    differs: brings-back-flags-that-were-set-without-a-push takes-back-nothing-with-0
    blocked: o86d
  KITTY.PUSH:
    pass: 1dt8 3czd i7f0 j9ln jzto pb63 v9dr
    differs: keeps-seven-earlier-entries lasts-while-the-alternate-screen-is-hidden takes-all-five-flags
  KITTY.QUERY:
    pass: 1e1g 7abu 7bg9 a6jh
    differs: after/KITTY.PUSH
    blocked: h9wo nkay
  KITTY.SET:
    pass: 0re1 c6w3 odlw vor9
    fail: keeps-the-others-when-it-adds takes-a-flag-away
    differs: ignores-an-unknown-mode
    blocked: 3yv2
  LF:
    pass: 02zs 164z 1e1g 9bmo a6jh akah b29t bkxk bnmg dydw fkrl kbjk knuk na19 nsqy rndy tooe w678 ws7c zrpi
    blocked: 7k4k 8c95 fhhl h9wo jpit kdmy nkay o1jq vdwq
    unobservable: wi5z
  LNM:
    unsupported: 4xdf f9pf na19 nald pzgm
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
    pass: 5swx fqgh p02c
    fail: adds-32-to-the-code gives-way-to-normal-tracking is-silent-once-the-button-is-up mouse-any/corners mouse-any/right mouse-drag/corners mouse-drag/right reports-each-cell-on-the-way stops-when-the-mode-is-reset takes-the-sgr-encoding
    differs: adds-16-for-ctrl after/DECSET.1006 names-the-lowest-button-that-is-down
    blocked: ajdb nsyg rjo0
  MOUSE.EXTRA:
    fail: sends-128-for-button-8 sends-129-for-button-9 sends-the-code-as-one-byte
    differs: after/DECSET.1005/can-be-set
    unsupported: ajdb ipmr lcjk ribh
    blocked: hiiu
  MOUSE.HIGHLIGHT:
    blocked: 0iby 0y1o 1yhu 31ys 3rs9 5swx 6ul4 ajdb al48 bvus fclo fh1y hu5d kqw6 nsyg ribh rjo0 seki x6e3 y3bq zlra zokx
  MOUSE.MODIFIERS:
    pass: e8dk
    fail: adds-16-for-ctrl adds-16-for-ctrl-with-alt-held-too keeps-the-button-of-a-release-in-the-sgr-encoding
    differs: adds-4-for-shift-where-the-program-asks-for-it
    unsupported: ajdb ribh
    blocked: nsyg rjo0
    unobservable: 0cdj fg9g
  MOUSE.MOTION:
    pass: 3okn 6o00 9zxv bxey ckxo dy24 kjec pmjb
    unsupported: ajdb nsyg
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
    pass: 233n 8whg 9mh9 jna9 mqwe z0t2
    unsupported: 9bft
  MOUSE.SGR:
    pass: 0jdh bylv dnfj ipmr jeel m94t mav8 mrx9 n7or vnnx y6ia ywlb zg8b
    fail: says-which-of-two-buttons-is-released
    blocked: 1w3t ajdb ribh rjo0 wcbm
  MOUSE.TILT:
    unsupported: 3ywm 9ybu ajdb muw7 ribh u04a
  MOUSE.URXVT:
    unsupported: ipmr m94t nj5i xsy4 y6mi zokx zxqn
    blocked: ajdb rjo0 wcbm
  MOUSE.UTF8:
    pass: 51bu wnb4
    blocked: bmf1 d6vu wcbm
  MOUSE.WHEEL:
    pass: 3588 3hbp 63re 9ecf dxvr k66c l60k qy3l
    fail: adds-16-for-ctrl
    differs: adds-4-for-shift
    unsupported: ajdb nsyg ribh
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
    pass: 02zs 164z akah b29t bkxk bnmg dydw fkrl h2yd kbjk na19 nsqy tooe vpq5 ws7c zrpi
    blocked: 7k4k 8c95 jpit kdmy o1jq vdwq
    unobservable: wi5z
  NUL:
    pass: d96a
  OSC.0:
    pass: 7qf8 bjgn vpq5
    unobservable: n0yl xg5z
  OSC.1:
    pass: 7qf8 vpq5
    unobservable: n0yl uxbn
  OSC.10:
    unsupported: 7qf8 vpq5 z8a3
    blocked: 9g7x g8wt oafu
    unobservable: 5v9y vn9i
  OSC.10.QUERY:
    pass: 1e1g 58hq 7qf8 8g2u 9g7x a6jh bjgn vpq5
    blocked: h9wo nkay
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
    unsupported: 7qf8 vpq5 z8a3
    unobservable: 5v9y vn9i
  OSC.11.QUERY:
    pass: 1e1g 58hq 7qf8 8g2u a6jh bjgn vpq5
    blocked: h9wo nkay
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
    unsupported: 38vl 7qf8 f6ll vpq5 vts0
    blocked: wvq1
    unobservable: 0jnc 18vp 3etv 5v9y 6med 81r0 94gq ifva llc7 m704 vn9i w1oy yvqj
  OSC.4.QUERY:
    pass: 1i94 2wx8 3tyf 7qf8 a118 bjgn mprv vpq5
    differs: takes-an-empty-number-as-0
    blocked: 59zh boxk imx7 m1sf nw6h u9zx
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
    unsupported: 1uc4 2iru 9qa5 bjgn mlp2 q7ay r8c4 txdw vpq5 y9zp ygn2
    blocked: 0uqk jgzp ktk8 mm5f
  OSC.66.SCALE:
    unsupported: 28f2 4v7c 7l1f 8qoh oouf q7ay qibp vpq5 y07d
  OSC.7:
    pass: 7qf8 vpq5
    unobservable: 0kfm i1f1 vlk1
  OSC.777:
    pass: 7qf8
  OSC.8:
    pass: 5pzz 64gp 9wra bjgn c51p c74y dor0 oy2e vpq5 xai6 y3e0 y83y
    fail: keeps-a-semicolon-in-the-uri
    blocked: zwab
    unobservable: 2iti gz3z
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
    pass: 07di 0nd2 1loc 1tid 1xzh 1ys7 2671 286o 3fov 3oio 4k9b 4w22 5bet 5o5r 5z2m 63a4 687t 6g44 7xhm 8zp6 95eq ai07 akyx apov axwu b2s1 b641 b654 d02s dgym dp66 dqid e04b ei1q en8b eq5h f1vf f3xk f94r fbrd fodx fpxv fqnk fzwe g18g g3o7 g6qo gq0d gxtu gxy6 h2i7 hfws hu8a i5ll ikjt j28g j2am jo89 jqjq k5zv khi6 kwww l8x0 l9p5 la5t lcu4 lpfh lwx5 mu0q mvfe n71n nnft o5es oqkc ozju p24i png6 q8le qk4d r48c rgfp ritd rme4 shx8 sma3 t1cc t1pg tccj tfq2 u1n0 u6is u7bw ub1i ubfc uqgl uvjf v1q6 v3ze vacj vh97 vl7y vpq5 vtk3 vziu vzol vzzy w8ku wdk9 wvxx x673 z6vs z89f za9q zmqa znrb zxwa
    fail: half-a-character-ends-a-malformed-sequence
    differs: a-cancelled-sequence-leaves-nothing-to-repeat a-cancelled-string-leaves-nothing-to-repeat a-colon-spoils-a-sequence-that-has-no-sub-parameters a-spoilt-or-unknown-sequence-leaves-nothing-to-repeat an-escape-sequence-that-ends-a-string-leaves-nothing-to-repeat then-final-bytes/csi-entry/marker then-final-bytes/csi-entry/non-ascii then-final-bytes/csi-intermediate/non-ascii then-final-bytes/csi-malformed/non-ascii then-final-bytes/csi-parameter/digit then-final-bytes/csi-parameter/non-ascii then-final-bytes/escape-intermediate/non-ascii then-final-bytes/escape/non-ascii then-final-bytes/string-escape/bell then-final-bytes/string-escape/non-ascii
    blocked: 3pym 5cew 9eqo c9xr gi1h j3ph luoj o7p8 r23l rqn2 unzs vl3b vngu w5gh xu5m xyvg y8gb z6sl
    unobservable: 1ydx
  PARSE.UNKNOWN-CSI:
    pass: 2ddz gefh j1o0 js2w lrnn mn2f n9rh odko vpq5 y3qt yqq3
    fail: an-intermediate-makes-another-function
    differs: a-marker-makes-another-function
  PARSE.UNKNOWN-DCS:
    pass: 45gk d96a kl07 o0m2 riy0 vpq5
  PARSE.UNKNOWN-ESC:
    pass: 5ue3 i063 jcep lrnn vg7j vpq5 yqq3
  PARSE.UNKNOWN-OSC:
    pass: 1ga7 d96a kl07 riy0 vpq5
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
    pass: 0u1f 1n6a 8ybs fuo0 rehm v584
    blocked: 2mlu 4fu4
  REFLOW.STYLES:
    pass: k4dm yv1c
    differs: keeps-a-coloured-space-at-the-end-of-a-line
  REFLOW.TEXT:
    pass: 29pk b8i5 il3x w70b wnmb
  REFLOW.WIDE:
    pass: 3hx2 p702
    differs: closes-the-gap-before-a-wide-character
    blocked: s24f
    unobservable: 0dyx
  REGIS:
    pass: aa4y dh83 qd74 vpq5
  REP:
    pass: 01d0 0884 16ww 1v2a 3uv9 3zxa 44ek 4813 4ikk 5hjz 5j57 6ag9 6u62 82qy 8oo5 amrn apst atoa b2r2 b72e chod d758 ddny dy7g efmd eqx6 fc8e gmwl hay7 hkre jii5 kdsx knpo kyvg mfh7 mi3d n16c n4ge nime o1ge okg0 pa1u pokr pu8w qoc2 rksx roqz s60k sk7t sx1w t3wg tmth v3pm vpq5 wy9a xiuv xr20
    fail: on-bottom-margin/n=last on-bottom-margin/n=past
    differs: fresh prints-nothing-after-a-control-function prints-nothing-after-another-rep
    blocked: 23ab 6zpr 8xaw pzrl
  RESIZE:
    pass: 45pv nge9 qboh xg0v
    differs: brings-the-cursor-within-the-screen
  RESIZE.HEIGHT:
    pass: 6z6f fkkb w20s z2er
  RESIZE.REPORT:
    blocked: 7gl5 efr4 kvld
  RESIZE.SETTINGS:
    pass: 3bxk ie00 yhrh
    differs: keeps-a-tab-stop
    blocked: h8pe
  RI:
    pass: 02zs 164z 1e1g 9emj a6jh akah b29t bnmg dydw fkrl kbjk na19 npde nsqy oics tooe vpq5 z819 zrpi
    fail: above-margins below-margins
    blocked: 7k4k 8c95 h9wo jpit kdmy nkay o1jq vdwq vls0
    unobservable: z5nz
  RIS:
    pass: 02zs 1zgo 3nte 5amn 7abu 7p1r 9gii 9q5f atr8 b29t b78s bnmg br93 dsdr dydw f8nt fkrl ftr1 gwqu k6vf kmrk mg92 mv00 ngp2 o0le sn1l tnmt tooe urbx uzn6 vpq5 x2v5 x67v
    fail: brings-back-tab-stops-that-were-cleared insert-mode removes-tab-stops-that-were-set resets-insert-mode resets-origin-mode
    blocked: 090s 0rau 108n 202y 29ud 4k5v 6bw0 6uvt 7dhj 8c95 bmkp ef6c efr4 fhhl hewj hse6 i2dm iths izco j3wg jd2l jpit k8y4 ktlb l405 l8oa m168 nteq nw6h nx7h ooxn pqw7 puxn pxsd q84u q8pt rns8 sm68 spgx v9o3 wcq1 xh2r zzth
    unobservable: 0v5d 1qol 22fu 2w91 58hq af6h cb79 cr6e fk7k ftzu gsvu hu3j i3h1 ipmr lwbv oklr rjo0 wsx0 zyh2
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
    pass: 3nte 5amn 7p1r 9q5f br93 dsdr f8nt iosf kmrk na19 q3mj spgx urbx x2v5 zaee
    differs: after/DECOM goes-home-if-nothing-was-saved
    blocked: 090s 1mn5 k8y4 nx7h q84u sm68
    unobservable: cr6e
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
    pass: 1fi7 34gb 4813 4oxk 82qy 8esc 8n79 chod cn3x d6la d758 dnj2 dy7g e4dn eu8t f1w8 g3hg gg4f gj8u h7gm krk3 kslf kxvf lgna mf7q n16c na19 nhbv nime okg0 pa1u pokr si0q t2k7 t3wg tt0s tzqn ubh3 v8b4 vpq5 wfdq wy9a xiuv y5vg
    differs: above-margins/n=1 above-margins/n=absent above-margins/n=last above-margins/n=past above-margins/usual alternate/n=0 below-margins/n=1 below-margins/n=absent below-margins/n=last below-margins/n=past below-margins/usual coloured/n=0 inside-margins/n=0 middle/extra middle/n=0 origin/n=0 wrap-pending/n=0
    blocked: 1wmc 1y4j 27fu 47ox 4mkz 4ptg 4r87 80sw 8rnq 8suy 9atm 9gew 9tpb b3hv c23f cm8x dujy fc5u gaqi giq2 h3tn idx6 kk61 l4te l7ho l8q8 nmmt oamz p67s pt6z q66b qfiv r0uq roeb syii t3oo tp08 v259 vls0 vmar w1k0 wb30 yirf zisw
  SD.CARET:
    unsupported: 4813 4ikk 82qy chod d758 dy7g hay7 krk3 n16c na19 nime okg0 pa1u pokr t3wg vpq5 wy9a xiuv
    blocked: 27fu 4r87 b3hv l7ho roeb yirf
  SDS:
    pass: truk
  SEE:
    pass: 3ikt d96a j9ln wwj1
  SGCI:
    pass: truk
  SGR:
    pass: 1esb 1m09 dg9h e7j3 ejqs fc2r jt0d njlm o2of
    fail: goes-on-past-a-value-that-it-does-not-know
  SGR.0:
    pass: 02zs 1e1g 3nte 5amn 7p1r 9q5f a6jh arbl b29t br93 dsdr dupm f8nt kmrk or40 urbx vpq5 waiq x2v5
    blocked: h9wo nkay
    unobservable: cr6e
  SGR.1:
    pass: 02zs 0a1o 1e1g 8z06 a6jh b29t vpq5
    blocked: h9wo nkay
  SGR.10:
    pass: d96a
    unsupported: l4ah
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
    pass: d96a
    unsupported: l4ah
  SGR.12:
    pass: d96a
    unsupported: l4ah
  SGR.13:
    pass: d96a
    unsupported: l4ah
  SGR.14:
    pass: d96a
    unsupported: l4ah
  SGR.15:
    pass: d96a
    unsupported: l4ah
  SGR.16:
    pass: d96a
    unsupported: l4ah
  SGR.17:
    pass: d96a
    unsupported: l4ah
  SGR.18:
    pass: d96a
    unsupported: l4ah
  SGR.19:
    pass: d96a
    unsupported: l4ah
  SGR.2:
    pass: nbnd
  SGR.20:
    pass: d96a
    unsupported: l4ah
  SGR.21:
    blocked: 8e0b r84y xu4r
    unobservable: dgcv na19
  SGR.22:
    pass: dard iw96 szfi
    differs: leaves-an-underline-on
  SGR.23:
    pass: iw96 n2qq
  SGR.24:
    pass: iw96 pq14
    unobservable: knt1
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
    pass: 02zs 0a1o 1e1g a6jh b29t uvb8 vpq5
    blocked: h9wo nkay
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
    pass: dlfs i8hu n5xx u692 u9lk wdz4
    differs: ignores-a-colour-with-a-part-over-255 ignores-a-colour-with-an-empty-part takes-parts-that-are-cut-off-as-0
  SGR.38.2.COLON:
    pass: 5wmj 64mn 91gv n5xx rmad u9lk x1ed
    differs: may-begin-with-a-semicolon takes-a-semicolon-after-the-38
  SGR.38.5:
    pass: 09hj 0k9d 1e1g 1val 3v8r 8op1 a6jh byhm cdn0 d758 im34 kb8y lan1 m50s mval pnn7 rmad tutv v4hu vpq5 zl1a
    differs: ignores-an-empty-index ignores-an-empty-index-at-the-end takes-an-index-that-is-cut-off-as-0
    unsupported: lctp
    blocked: 6z9g 91tf h9wo kyot nkay nuat
  SGR.38.5.COLON:
    pass: 5sba byhm kb8y rmad tutv uz61
    differs: may-begin-with-a-semicolon takes-a-semicolon-after-the-38
    blocked: kyot
  SGR.38.COLON:
    pass: bjj0 hi5a x4pe
  SGR.39:
    pass: ka8z wxhf
  SGR.4:
    pass: 77vx na19 wfkd
  SGR.4.0:
    pass: iw96 pq14
  SGR.4.1:
    pass: rerr rmad
  SGR.4.2:
    blocked: ephi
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
    pass: dlfs ev8k i8hu n5xx u692 u9lk wdz4
    differs: ignores-a-colour-with-a-part-over-255 ignores-a-colour-with-an-empty-part takes-parts-that-are-cut-off-as-0
  SGR.48.2.COLON:
    pass: 5wmj 64mn 91gv n5xx rmad u9lk x1ed
    differs: may-begin-with-a-semicolon
  SGR.48.5:
    pass: 09hj 0k9d 1e1g 1val 3v8r 8op1 a6jh byhm cdn0 d758 im34 kb8y lan1 m50s mval pnn7 rmad tutv v4hu vpq5 zl1a
    differs: ignores-an-empty-index ignores-an-empty-index-at-the-end takes-an-index-that-is-cut-off-as-0
    unsupported: lctp
    blocked: h9wo nkay
  SGR.48.5.COLON:
    pass: 5sba byhm kb8y rmad tutv uz61
    differs: may-begin-with-a-semicolon
  SGR.48.COLON:
    pass: bjj0 hi5a x4pe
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
    unobservable: br8n d0tw
  SGR.54:
    pass: d96a
    unsupported: l4ah
  SGR.55:
    unobservable: g3qc gbas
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
    pass: 02zs 0a1o 1e1g 9zmt a6jh b29t n746 vpq5
    blocked: h9wo nkay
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
    pass: dic0
    differs: skips-the-value-and-its-parts
  SI:
    pass: 1bhd bt1o
  SIXEL:
    pass: 2wls 352j 5ehw 6iwj azxk dh83 epex i1ka o2ji pfiz rkt4 slyn sn1l vpq5 yj0l zbm7 zdil zwty
    differs: leaves-the-cursor-alone takes-a-count-of-0-for-1
  SIXEL.COLOUR:
    pass: 0isg 4dus bmow dlfs gsz7 in4g kbkx qrw7 tec3 vpq5
    differs: selects-the-register-that-it-defines takes-a-missing-value-for-0
  SIXEL.CURSOR:
    pass: 2icz 940f es7s t3ey tg2a vj2n vpq5 ydeu
    differs: loses-what-scrolls-out-of-the-region scrolls-the-region-alone
  SIXEL.RASTER:
    pass: 19vc 91kx a325 ejz1 n8r9 r1t3 tagz vpq5 xlep
    fail: lets-an-earlier-picture-through
    blocked: oq9p
  SIXEL.SCREEN:
    pass: 6snr 8hsr 94rd ag77 jtfv q968 ry7z shqs uc8z vpq5 w4x1 yzqv
    differs: goes-from-the-cells-that-el-erases is-hidden-by-the-alternate-screen moves-down-with-a-reverse-index
  SL:
    pass: na19
    fail: above-margins/n=0 above-margins/n=1 above-margins/n=absent above-margins/n=last above-margins/n=past above-margins/usual alternate/n=0 alternate/n=1 alternate/n=absent alternate/n=last alternate/n=past alternate/usual before-wide/n=0 before-wide/n=1 before-wide/n=absent before-wide/n=last before-wide/n=past before-wide/usual bottom-left/n=0 bottom-left/n=1 bottom-left/n=absent bottom-left/n=last bottom-left/n=past bottom-left/usual bottom-right/n=1 bottom-right/n=absent bottom-right/n=last bottom-right/n=past bottom-right/usual coloured/n=0 coloured/n=1 coloured/n=absent coloured/n=last coloured/n=past coloured/usual inside-margins/n=0 inside-margins/n=1 inside-margins/n=absent inside-margins/n=last inside-margins/n=past inside-margins/usual middle/extra middle/n=0 middle/n=1 middle/n=255 middle/n=256 middle/n=32767 middle/n=32768 middle/n=4294967297 middle/n=65535 middle/n=65536 middle/n=absent middle/n=huge middle/n=last middle/n=past middle/usual moves-one-column-by-default moves-the-text-left on-combining/n=0 on-combining/n=1 on-combining/n=absent on-combining/n=last on-combining/n=past on-combining/usual on-wide/n=0 on-wide/n=1 on-wide/n=absent on-wide/n=last on-wide/n=past on-wide/usual origin/n=0 origin/n=1 origin/n=absent origin/n=last origin/n=past origin/usual split top-left/n=0 top-left/n=1 top-left/n=absent top-left/n=last top-left/n=past top-left/usual top-right/n=0 top-right/n=1 top-right/n=absent top-right/n=last top-right/n=past top-right/usual
    differs: bottom-right/n=0 within-wide/n=0 within-wide/n=1 within-wide/n=absent within-wide/n=last within-wide/n=past within-wide/usual wrap-pending/n=0 wrap-pending/n=1 wrap-pending/n=absent wrap-pending/n=last wrap-pending/n=past wrap-pending/usual
    blocked: 1wmc 1y4j 27fu 47ox 4mkz 4ptg 4r87 80sw 8rnq 8suy 9atm 9gew 9tpb b3hv c23f cm8x dujy fc5u gaqi giq2 h3tn idx6 kk61 l7ho l8q8 nhbv nmmt oamz p67s pt6z q66b qfiv r0uq roeb syii t3oo tp08 v259 vls0 vmar w1k0 wb30 yirf zisw
  SM:
    pass: utmy zwnp
    blocked: aaga
  SO:
    pass: 1a0o m9x6 n94s
  SOH:
    pass: d96a
  SOS:
    pass: 2pea 45gk d96a kl07 riy0 vpq5
  SPA:
    unsupported: 02zs 0a1o 3z4f akah bt9f kydu l5bd r0op vpq5 vuoi
  SPI:
    fail: is-consumed-without-a-trace
  SR:
    pass: na19
    fail: above-margins/n=0 above-margins/n=1 above-margins/n=absent above-margins/n=last above-margins/n=past above-margins/usual alternate/n=0 alternate/n=1 alternate/n=absent alternate/n=last alternate/n=past alternate/usual before-wide/n=0 before-wide/n=1 before-wide/n=absent before-wide/n=last before-wide/n=past before-wide/usual bottom-left/n=0 bottom-left/n=1 bottom-left/n=absent bottom-left/n=last bottom-left/n=past bottom-left/usual bottom-right/n=0 bottom-right/n=1 bottom-right/n=absent bottom-right/n=last bottom-right/n=past bottom-right/usual coloured/n=0 coloured/n=1 coloured/n=absent coloured/n=last coloured/n=past coloured/usual inside-margins/n=0 inside-margins/n=1 inside-margins/n=absent inside-margins/n=last inside-margins/n=past inside-margins/usual loses-what-passes-the-last-column middle/extra middle/n=0 middle/n=1 middle/n=255 middle/n=256 middle/n=32767 middle/n=32768 middle/n=4294967297 middle/n=65535 middle/n=65536 middle/n=absent middle/n=huge middle/n=last middle/n=past middle/usual moves-the-text-right on-combining/n=0 on-combining/n=1 on-combining/n=absent on-combining/n=last on-combining/n=past on-combining/usual on-wide/n=0 on-wide/n=1 on-wide/n=absent on-wide/n=last on-wide/n=past on-wide/usual origin/n=0 origin/n=1 origin/n=absent origin/n=last origin/n=past origin/usual split top-left/n=1 top-left/n=absent top-left/n=last top-left/n=past top-left/usual top-right/n=1 top-right/n=absent top-right/n=last top-right/n=past top-right/usual within-wide/n=0 within-wide/n=1 within-wide/n=absent within-wide/n=last within-wide/n=past within-wide/usual
    differs: top-left/n=0 top-right/n=0 wrap-pending/n=0 wrap-pending/n=1 wrap-pending/n=absent wrap-pending/n=last wrap-pending/n=past wrap-pending/usual
    blocked: 1wmc 1y4j 27fu 47ox 4mkz 4ptg 4r87 80sw 8rnq 8suy 9atm 9gew 9tpb b3hv c23f cm8x dujy fc5u gaqi giq2 h3tn idx6 kk61 l7ho l8q8 nhbv nmmt oamz p67s pt6z q66b qfiv r0uq roeb syii t3oo tp08 v259 vls0 vmar w1k0 wb30 yirf zisw
  SRM:
    pass: 3qe3
    blocked: 5nfv
    unobservable: o5nw ry7z wdct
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
    pass: 0ccj 1e1g 1fi7 2x6s 34gb 4813 4ikk 4oxk 4y47 82qy 8c7w 8esc 8n79 a6jh bj2k chod cn3x d6la d758 dcjx dnj2 dy7g e4dn eu8t f1w8 fgfk g3hg g5v2 gg4f gj8u h2u5 h7gm h8yo hay7 kslf kxvf lgna mf7q n16c na19 nhbv nime noze okg0 pa1u pokr si0q t2k7 t3wg tj06 tt0s tzqn ubh3 v8b4 vn5r vpq5 w0ue wfdq wy9a xa90 xch9 xiuv y5vg z3ja
    blocked: 1wmc 1y4j 27fu 47ox 4mkz 4ptg 4r87 80sw 8rnq 8suy 9atm 9gew 9tpb b3hv c23f cm8x dujy fc5u gaqi giq2 h3tn h9wo idx6 kk61 l4te l7ho l8q8 nkay nmmt oamz p67s pt6z q66b qfiv r0uq roeb syii t3oo tp08 v259 vls0 vmar w1k0 wb30 yirf zisw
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
    pass: 04qj 0can 0f8j 1a1n 2oc4 2zx4 4a6d 5j0f 5l8c 6ero 76ls 76ol 8r8f 9yr8 aoex az8f cao6 cjk9 cq2m d8xi e3th edf7 fdmv fzwk h444 iad5 itgh jn7i kg6p khck l0ad m0u0 m4sz mhr5 nwqy pf2b phuv pvkt qfek qhu4 qk5n sfit t1ml t787 u03q vpq5 x5lh xfvw xiyo xmqp xsyi zzwv
    blocked: puxn
    unobservable: 1si1 24v0 2840 39oo a4p9 bb0f c9sm chji jw7r lvl1 p3tx q552 qan4 t716 z69e
  TEXT.CLUSTER.2027:
    pass: na19
    blocked: 04qj 0can 0f8j 1a1n 1e1g 1si1 24v0 2840 2oc4 2zx4 39oo 4a6d 5j0f 5l8c 6ero 76ls 76ol 8r8f 9yr8 a4p9 a6jh aoex az8f bb0f bgcy blvo c9sm cao6 chji cjk9 cq2m d8xi dz9f e3th edf7 fdmv fzwk h444 h9wo iad5 itgh jn7i jw7r kg6p khck l0ad lvl1 m0u0 m4sz mhr5 nkay nwqy p3tx pf2b phuv q552 q9ic qan4 qfek qhu4 qk5n sfit t1ml t716 t787 u03q vpq5 w4zd x5lh xfvw xiyo xmqp xsyi zzwv
  TEXT.COMBINING:
    unobservable: 0sbo 1e0t 2ree 6y03 8qny ehxo g20i jqck kgj0 lrg8 vpq5 vuat wbzq whjh zeu9
  TEXT.EMOJI:
    pass: 1tiw 3cpp 46g3 4q12 cy9s j7ih nq3w o4dt pr7k uw3c vpq5 yjjg
    differs: leaves-the-pen-colour-in-a-half-that-is-cut-off
    blocked: 6s9x
  TEXT.MALFORMED:
    fail: a-letter-after-a-lead-byte-is-kept a-sequence-that-a-letter-cuts-short-shows-as-one
    differs: a-byte-that-is-never-valid-shows-as-one-replacement a-control-after-a-lead-byte-is-obeyed a-control-sequence-after-a-lead-byte-is-obeyed a-lead-byte-starts-afresh a-stray-byte-is-not-a-c1-control an-overlong-escape-shows-as-a-replacement each-stray-continuation-byte-shows-as-one split
  TEXT.UTF8:
    pass: 0qrh 1i84 5xy8 9ep8 b0b9 d1fx f2jl fgxi gg2m h3n9 mwwe niui r8eh sz8f t2vx vpq5 w1hr y2lf zg4g
    blocked: dwwl
  TEXT.WIDE:
    pass: 02cu 0ux4 1tiw 358v 3cpp 46g3 7pgp 86t8 a7xw ck8g e959 eq73 ndjf nfpi oo8h r6v2 szvu t7zq v83f vpq5 x973 xe8e yf82 zxmn
    differs: blanks-both-of-two-that-it-overlaps
    blocked: 7x19
  TMUX.PASSTHROUGH:
    unobservable: n37u vpq5
  TSM:
    pass: d96a mkmg na19 x0zf
    unobservable: j2ef
  TSS:
    fail: is-consumed-without-a-trace
  TTM:
    pass: d96a
    unobservable: j2ef
  US:
    pass: d96a
  VEM:
    pass: bgvt d96a na19
    unobservable: j2ef
  VPA:
    pass: 1ck3 1e1g 1rz0 20bj 4f7d a6jh aeil b3pd d758 eo4g fa5t fm0q hay7 hdkb ihg2 iqx6 na19 nsu2 qw0k rdgr um8w vn2m vpq5 wlyv xevj y5vg
    fail: origin/line=0 origin/line=1 origin/line=absent origin/line=last origin/line=past origin/usual
    differs: wrap-pending/line=0 wrap-pending/line=1 wrap-pending/line=absent wrap-pending/line=last wrap-pending/line=past wrap-pending/usual
    blocked: 0l0z 0x0u 4r87 5ccl 5foo 82fh dyav fyip h9wo idx6 j9od jx2o nkay q1h9 svy3 ux81 v3kc
  VPR:
    pass: 0ccj 4813 4ikk 4oxk 4y47 5j57 6ag9 82qy 8c7w 8p78 amrn atoa bj2k c32w chod d758 dy7g e4dn fgfk g5v2 gg4f h7gm hay7 ijgj jii5 kxvf mi3d n16c na19 nime noze o1ge okg0 pa1u pokr ql4d qoc2 rp92 si0q t3wg tj06 tmth tzqn v3pm wfdq wy9a xa90 xch9 xiuv y5vg zg1y
    fail: moves-down-in-the-same-column split
    differs: inside-margins/n=last inside-margins/n=past on-bottom-margin/n=0 on-bottom-margin/n=1 on-bottom-margin/n=absent on-bottom-margin/n=last on-bottom-margin/n=past on-bottom-margin/usual on-top-margin/n=last on-top-margin/n=past wrap-pending/n=0 wrap-pending/n=1 wrap-pending/n=absent wrap-pending/n=last wrap-pending/n=past wrap-pending/usual
    blocked: 27fu 4r87 9atm b3hv c23f idx6 l7ho l8q8 oamz pwwv roeb v259 yirf
    unobservable: g3hg h8yo z3ja
  VT:
    pass: 164z dydw knuk na19 ws7c
    differs: wrap-pending
    blocked: fhhl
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
    fail: is-not-taken-for-hvp
    blocked: 23fl b32z czy0
  XTGETTCAP:
    unsupported: 1e1g 2ew6 6005 6dgn 6qf0 a6jh f0fs fdke jjy3 ond8 vpq5
    blocked: h9wo nkay
  XTGETTCAP.EXTENSIONS:
    unsupported: 1e1g 6y6l 8itu 8u7v a6jh hi1e lb23 vpq5 wztu zg88
    blocked: h9wo nkay
  XTGETXRES:
    unsupported: 6005 ance i4z6 ond8 vpq5 wox4
  XTHIMOUSE:
    pass: na19 pv6h
    differs: does-not-scroll
    unsupported: 4rde wkaf
  XTMODKEYS:
    pass: 8r8d
    blocked: kkez ktlb lner tkht u45o v7ed w374 w6x5
    unobservable: czy0 eg11 o2jj yls3
  XTMODKEYS.DISABLE:
    pass: 3qe3
    blocked: vpqs
    unobservable: ebgn ox4s
  XTMODKEYS.MASK:
    pass: 8r8d
    blocked: 6gb9 j9ln mhhh u45o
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
    blocked: 0n9c 5jdb 99kp b6fh b88z c80w f8nt h9rh lnnr npyy q0ai s5dn v2cd vlom w7lz xddq xnmr y7mt y8pn yitx
    unobservable: 63jz cz5d hhfi j7y6
  XTPUSHSGR.ALIAS:
    blocked: 4cy5 b6fh b88z c80w f8nt h9rh s5dn vlom w7lz y8pn
    unobservable: 643m
  XTQFMTKEYS:
    unsupported: 7i4r
    blocked: 92o9 cvro
  XTQMODKEYS:
    unsupported: 1e1g 8r8d a6jh cvro fp4n i3h1 k6vf k8kr na19 o970 s3ta w4m4
    blocked: h9wo nkay
  XTREPORTCOLORS:
    unsupported: 39q4 aust p48m u2pe
  XTREPORTSGR:
    unsupported: 148q 2epv 2lgn 36py 3ojn 3x1v 4im7 5w77 6ojv 6u87 73xs 7rt5 7xlk 99cd 9bho akm3 b8h0 ba0i bbhu bh4z bihq c0uv ctl6 cwt1 e2dj eb18 eqdg esmf f3tb gd49 gt62 h52f hbuh hrdl ilho iwya k5n4 l6ij lkpm m4xf nt6d nv5f nwcr o76v oqrb p8mq pjsp polp q2m4 q6bi q8vu q9p9 qxne rjk9 sgnj si49 sjh0 u1nt vazd vjj5 vpq5 w9oz xqfa xxzj yh7k z8hv
    blocked: 0uhg 97ds a50m b4yr jlu9 s5lr
  XTRESTORE:
    pass: 8do4
    unsupported: 0m4z e4ui fazm yxze
    blocked: 213o 278f 50rw e1f5 fb8h lo07 o2hd p3pe pau1 pqqv psxc sc87 tw0y w2so w65a
    unobservable: 2c79 4h3o 7dmh ass0 steh
  XTRMTITLE:
    differs: leaves-the-screen-and-the-cursor-alone
    blocked: zcsn
    unobservable: 290t a344 dw3x pdez
  XTSAVE:
    pass: 3qe3
    blocked: 1s3z sso9 z4d5
  XTSETTCAP:
    pass: 347x
  XTSHIFTESCAPE:
    pass: 3qe3
    blocked: 1s3z
    unobservable: hl4d wj45
  XTSMGRAPHICS:
    pass: a1tv d8gs kops yxg2
    differs: has-1024-colour-registers-and-allows-no-more reports-a-bad-action reports-a-bad-item
  XTSMGRAPHICS.SET:
    differs: refuses-fewer-or-more-registers
    unsupported: 1xbo 20wg 32ji du9t
    blocked: xt5v
  XTSMPOINTER:
    pass: 3qe3
    unobservable: 586p 657k
  XTSMTITLE:
    blocked: s24n
    unobservable: 28ck 2twd 7qf8 9eq8 dw3x hkhm nrqe
  XTTITLEPOS:
    unsupported: 39q4 o9o5
  XTVERSION:
    pass: 1e1g a6jh nuzq rh0u
    differs: does-not-answer-another-request
    blocked: h9wo nkay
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
    pass: k2gm
  XTWINOPS.15:
    unsupported: k2gm
  XTWINOPS.16:
    pass: k2gm
  XTWINOPS.18:
    pass: 1e1g 77xh 7qf8 a6jh
    blocked: h9wo j54i nkay y93b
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
    unsupported: 134q 15fq 2ad5 3we4 70st 7mj0 9mfc 9to4 apgh bwk6 d758 kk5y lzi6 m29i oo9v rn03 tnmt ul2m vd7b w0ut xdrj y5vg z3sp
    blocked: 5doy e4dn ftf0 mvf6 qcjs
  XTWINOPS.9:
    pass: pkm6 uijx
    unsupported: 6zpk c1m2
    unobservable: anh5
  ZDM:
    pass: d96a
...
